package org.ratedocket.web.workbook;

import org.jspecify.annotations.Nullable;

/** How a cell looks. Colours are RGB; inputs are blue on yellow, as modellers expect them. */
enum Look {
  TITLE(15, true, 0x12343B, null),
  SECTION(12, true, 0x12343B, null),
  HEADING(10, true, 0xFFFFFF, 0x12343B),
  STATUS(10, true, 0x0B0C0C, 0xE3EDEE),
  PLAIN(10, false, 0x0B0C0C, null),
  STRONG(10, true, 0x0B0C0C, null),
  QUIET(9, false, 0x505A5F, null),
  LINK(10, false, 0x0F5C66, null),
  ALERT(10, true, 0xB3261E, null),
  INPUT(10, false, 0x0000C8, 0xFFF6CC),
  PARAMETER(10, false, 0x0000C8, 0xE2F0D9),
  FROZEN(10, false, 0x505A5F, 0xEEEEEE);

  final int size;
  final boolean bold;
  final int ink;
  final @Nullable Integer fill;

  Look(int size, boolean bold, int ink, @Nullable Integer fill) {
    this.size = size;
    this.bold = bold;
    this.ink = ink;
    this.fill = fill;
  }
}
