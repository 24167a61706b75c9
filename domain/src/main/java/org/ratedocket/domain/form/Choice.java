package org.ratedocket.domain.form;

import java.util.List;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;

/**
 * One of a fixed list. Each option is labelled by the key {@code <labels>.<code>}.
 *
 * @param options in the order in which they are offered
 */
public record Choice<E extends Enum<E>>(List<E> options, Text labels) implements Kind<E> {
  @Override
  public E read(String text) {
    for (E option : options) {
      if (write(option).equalsIgnoreCase(text)) {
        return option;
      }
    }
    throw new Unreadable(Labels.FORM.text("notAnOption", text, codes()));
  }

  @Override
  public String write(E option) {
    return Codes.of(option);
  }

  @Override
  public Text shown(E option) {
    return label(write(option));
  }

  public List<String> codes() {
    return options.stream().map(this::write).toList();
  }

  public Text label(String code) {
    return labels.part(code);
  }
}
