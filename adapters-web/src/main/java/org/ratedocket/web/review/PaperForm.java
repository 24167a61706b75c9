package org.ratedocket.web.review;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.calculation.Term;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Entered;
import org.ratedocket.domain.filing.Paper;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.web.filing.Card;
import org.ratedocket.web.filing.PaperCard;
import org.ratedocket.web.page.Pages;

/**
 * A paper's form, with what has been typed into it.
 *
 * @param input what a question is about: an input, or a table and its column with a point between
 */
public record PaperForm(
    Card card,
    Action action,
    String text,
    String day,
    String kind,
    String about,
    String input,
    String row,
    boolean last) {

  Entered entered() {
    Place place = null;
    if (!row.isBlank() && (input.isEmpty() || !row.strip().matches("[1-9]\\d{0,8}"))) {
      throw new Refusal(
          Place.of("row"), Pages.text(input.isEmpty() ? "rowWithoutTable" : "rowNumberNeeded"));
    } else if (!input.isEmpty()) {
      String[] names = input.split("\\.", 2);
      place =
          new Place(
              names[0],
              row.isBlank() ? 0 : Integer.parseInt(row.strip()),
              names.length > 1 ? names[1] : null);
    }
    return new Entered(text, day, kind, about, place, last);
  }

  public String code() {
    return Codes.of(action);
  }

  public String word(String part) {
    return Pages.word("paper." + code() + (part.isEmpty() ? "" : "." + part));
  }

  public boolean asksDay() {
    return EnumSet.of(Action.ASK, Action.MEET, Action.CONSULT, Action.OPEN_EVIDENCE, Action.EXTEND)
        .contains(action);
  }

  public String dayHint() {
    return action == Action.MEET ? "" : Pages.word("dayEndsIn", card.view().type().zone());
  }

  /** The paper that this one answers or extends; null if it stands alone. */
  public @Nullable PaperCard earlier() {
    return card.filing()
        .caseFile()
        .find(Paper.Timed.class, about)
        .map(paper -> new PaperCard(card, paper))
        .orElse(null);
  }

  public List<Term.Option> kinds() {
    return Stream.of(Paper.StaffReport.Kind.values())
        .map(each -> new Term.Option(Codes.of(each), Pages.say(each.label())))
        .toList();
  }

  public List<Term.Option> inputs() {
    List<Term.Option> options = new ArrayList<>();
    for (Item item : card.view().type().calculator().form().items()) {
      options.add(new Term.Option(item.name(), Pages.say(item.label())));
      if (item instanceof Table table) {
        table
            .columns()
            .forEach(
                column ->
                    options.add(
                        new Term.Option(
                            table.name() + "." + column.name(),
                            Pages.say(List.of(table.label(), column.label())))));
      }
    }
    return options;
  }
}
