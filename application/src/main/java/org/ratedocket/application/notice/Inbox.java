package org.ratedocket.application.notice;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.storage.Transactions;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.text.Texts;

/** Each person's notices. */
public final class Inbox {
  /** {@link #unread} counts no further. */
  public static final int MOST_COUNTED = 100;

  /** A notice in a person's list. */
  public record Item(Told told, boolean read) {}

  /** Part of the list; {@code next} is what to list after for more, and null at the end. */
  public record Page(List<Item> items, @Nullable UUID next) {}

  private final Transactions transactions;
  private final NoticeStore store;
  private final Catalogue catalogue;

  public Inbox(Transactions transactions, NoticeStore store, Catalogue catalogue) {
    this.transactions = transactions;
    this.store = store;
    this.catalogue = catalogue;
  }

  /** One query, for every page's menu. */
  public int unread(Caller caller) {
    return Audience.of(caller).isEmpty()
        ? 0
        : transactions.run(() -> store.unread(caller, MOST_COUNTED));
  }

  /** The latest first. */
  public Page list(Caller caller, boolean onlyUnread, @Nullable UUID after, int size) {
    return transactions.run(
        () -> {
          if (after != null) {
            held(caller, after);
          }
          List<NoticeStore.Held> found = store.list(caller, onlyUnread, after, size + 1);
          return new Page(
              found.stream().limit(size).map(held -> item(held.notice(), held.read())).toList(),
              found.size() > size ? found.get(size - 1).notice().id() : null);
        });
  }

  public Item mark(Caller caller, UUID id, boolean read) {
    return transactions.run(
        () -> {
          Notice notice = held(caller, id).notice();
          store.mark(caller, id, read);
          return item(notice, read);
        });
  }

  /** From the latest that the caller saw, so that one which came meanwhile stays unread. */
  public int markAllRead(Caller caller, UUID latest) {
    return transactions.run(
        () -> {
          held(caller, latest);
          store.markReadFrom(caller, latest);
          return unread(caller);
        });
  }

  private NoticeStore.Held held(Caller caller, UUID id) {
    return store
        .find(caller, id)
        .orElseThrow(
            () ->
                new Declined(
                    Declined.Ground.NOT_FOUND, Texts.beside(Inbox.class).text("noSuchNotice")));
  }

  private Item item(Notice notice, boolean read) {
    return new Item(Told.of(notice, catalogue), read);
  }
}
