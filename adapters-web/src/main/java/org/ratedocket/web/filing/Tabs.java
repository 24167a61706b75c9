package org.ratedocket.web.filing;

import java.util.ArrayList;
import java.util.List;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.application.filing.Side;
import org.ratedocket.application.register.Marking;
import org.ratedocket.application.whatif.Basis;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Filing;
import org.ratedocket.domain.filing.Paper;
import org.ratedocket.domain.filing.Status;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;

/** The pages of one filing that its reader can open. */
final class Tabs {
  private Tabs() {}

  static List<Link> of(Card card) {
    FilingView view = card.view();
    Filing filing = view.filing();
    boolean submitted = filing.versions() > 0;
    boolean authority = view.side() == Side.AUTHORITY;
    List<Link> tabs = new ArrayList<>(List.of(new Link(Pages.word("overview"), card.href())));
    view.versions()
        .forEach(
            number -> tabs.add(new Link(Pages.word("versionNumber", number), card.at(number))));
    if (filing.status() == Status.APPROVED_WITH_ADJUSTMENTS
        || view.allows(Action.ADJUST)
        || !filing.caseFile().all(Paper.Adjustment.class).isEmpty()) {
      tabs.add(new Link(Pages.word("tabAdjustments"), card.at("adjustments")));
    }
    if (submitted && !card.isAppeal() && view.side() != Side.CONCERNED) {
      tabs.add(new Link(Pages.word("tabComparison"), card.at("comparison")));
    }
    if (!Basis.codes(view).isEmpty()) {
      tabs.add(new Link(Pages.word("whatIf"), card.at("what-if")));
    }
    if (submitted) {
      tabs.add(new Link(counted("tabPapers", filing, false), card.at("papers")));
    }
    if (submitted && authority) {
      tabs.add(new Link(counted("tabNotes", filing, true), card.at("notes")));
    }
    tabs.add(new Link(Pages.word("history"), card.at("history")));
    if (submitted && view.side() != Side.CONCERNED) {
      tabs.add(new Link(Pages.word("receipts"), card.at("receipts")));
    }
    if (submitted) {
      tabs.add(new Link(Pages.word("tabDossier"), card.at("dossier")));
    }
    if (Marking.hasPlace(view)) {
      tabs.add(new Link(Pages.word("tariffsTab"), card.at("register")));
    }
    return tabs;
  }

  private static String counted(String key, Filing filing, boolean internal) {
    return Pages.word(key, PaperCard.listed(filing, internal).size());
  }
}
