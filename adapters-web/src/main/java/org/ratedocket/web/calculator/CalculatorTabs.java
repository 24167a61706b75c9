package org.ratedocket.web.calculator;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.List;
import org.ratedocket.web.page.Carried;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;

/** The pages of one calculator. A visitor's own inputs go with them from one to the next. */
@Named
@RequestScoped
public class CalculatorTabs {
  private final Carried carried;

  CalculatorTabs(Carried carried) {
    this.carried = carried;
  }

  public List<Link> of(String id) {
    return List.of(
        new Link(Pages.word("calculateTab"), href(id, "calculate")),
        new Link(Pages.word("whatIf"), href(id, "whatIf")),
        new Link(Pages.word("calculatorReference"), href(id, "reference")));
  }

  public String href(String id, String tab) {
    String example = "/calculators/" + id;
    String home = carried.covers(example + "/own") ? example + "/own" : example;
    return switch (tab) {
      case "whatIf" -> example + "/what-if";
      case "reference" -> home + "/reference";
      default -> home;
    };
  }
}
