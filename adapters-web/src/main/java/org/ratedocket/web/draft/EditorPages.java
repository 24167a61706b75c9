package org.ratedocket.web.draft;

import static java.util.Objects.requireNonNull;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.ratedocket.application.filing.Docket;
import org.ratedocket.application.filing.DraftView;
import org.ratedocket.application.filing.Drafting;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.application.filing.Seen;
import org.ratedocket.application.wording.Wording;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.filing.Action;
import org.ratedocket.domain.filing.Declined;
import org.ratedocket.domain.form.Entries;
import org.ratedocket.domain.form.Fault;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.form.Section;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.text.Text;
import org.ratedocket.web.filing.Card;
import org.ratedocket.web.http.Parameters;
import org.ratedocket.web.http.Visitor;
import org.ratedocket.web.page.Complaints;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.page.Window;

/** A section of the form, or one page of a long table. Every button saves first. */
@Path("/filings")
public class EditorPages {
  private static final int MOST_IN_SUMMARY = 20;

  /** The editor's page; {@code conflict} is empty unless the save was declined. */
  public record Sheet(
      String title,
      String help,
      String action,
      List<Part> parts,
      List<Link> errors,
      int unlisted,
      String conflict,
      boolean saved,
      boolean paged) {
    /** After a conflict, only a button says whose values to keep. */
    public boolean autosaves() {
      return !isReadOnly() && conflict.isEmpty();
    }

    public boolean isReadOnly() {
      return parts.stream().allMatch(Part.Fixed.class::isInstance);
    }
  }

  /** What a page edits; {@code page} is 0 for a section. */
  private record Scope(DraftView draft, Section section, List<Item> items, int page, String href) {
    List<Item> typed() {
      return items.stream().filter(item -> !draft.isDrawn(item)).toList();
    }
  }

  @CheckedTemplate(basePath = "draft")
  static class Templates {
    static native TemplateInstance editor(Card card, Sheet sheet);

    static native TemplateInstance closed(Card card, String reason, Map<String, String> typed);
  }

  private final Visitor visitor;
  private final Docket docket;
  private final Drafting drafting;

  EditorPages(Visitor visitor, Docket docket, Drafting drafting) {
    this.visitor = visitor;
    this.docket = docket;
    this.drafting = drafting;
  }

  @GET
  @Path("{id}/{part:sections|tables}/{name}")
  public Response show(
      @RestPath UUID id,
      @RestPath String part,
      @RestPath String name,
      @RestQuery int page,
      @RestQuery boolean check,
      @RestQuery boolean saved) {
    Scope scope = scope(id, part, name, page);
    DraftView draft = scope.draft();
    if (!draft.filing().allows(Action.EDIT) && !scope.typed().isEmpty()) {
      return Pages.goTo(Card.href(id) + "/check#answers-" + scope.section().name());
    }
    // A value not yet given is no error until the draft is checked, but half a row is.
    List<Fault> faults =
        faults(scope)
            .filter(
                fault -> check || !fault.isOmission() || requireNonNull(fault.place()).row() > 0)
            .toList();
    Editor editor = new Editor(draft, draft.draft().entries(), faults, scope.page(), Set.of());
    return page(200, scope, editor, "", saved);
  }

  @POST
  @Path("{id}/{part:sections|tables}/{name}")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response save(
      @RestPath UUID id,
      @RestPath String part,
      @RestPath String name,
      @RestQuery int page,
      MultivaluedMap<String, String> form) {
    FilingView view = docket.filing(visitor.caller(), id);
    if (view.author() && !view.showsDraft()) {
      return closed(view, new Posted(form, Entries.NONE));
    }
    Scope scope = scope(id, part, name, page);
    Posted posted = new Posted(form, scope.draft().draft().entries());
    Seen loaded = Parameters.seen(id, posted.value("revision"));
    Drafting.Edit edit = posted.edit(scope.typed());
    try {
      // A page that saves by itself falls behind in revision, but knows what it last stored.
      Seen seen =
          posted.collided(scope.typed()).isEmpty()
              ? new Seen(id, scope.draft().filing().filing().revision())
              : loaded;
      drafting.save(visitor.caller(), seen, edit);
    } catch (Declined declined) {
      Complaints conflict = Complaints.of(declined, null);
      if (Autosave.sent(posted)) {
        return Autosave.declined(Pages.text("autosaveCollided", declined.reason()));
      }
      Scope now = scope(id, part, name, page);
      Entries stored = now.draft().draft().entries();
      Editor editor =
          new Editor(
              now.draft(),
              edit.on(stored),
              List.of(),
              now.page(),
              new Posted(form, stored).collided(now.typed()));
      return page(conflict.status(), now, editor, Pages.say(declined.reason()), false);
    }
    return Autosave.sent(posted)
        ? Autosave.saved(posted.afterSaving(scope.typed()))
        : Pages.goTo(next(scope(id, part, name, page), posted.value("then")));
  }

  /** The draft was submitted or given up while this page was open. */
  private static Response closed(FilingView view, Posted posted) {
    Text reason = Pages.text("draftClosed", view.filing().status().label());
    return Autosave.sent(posted)
        ? Autosave.declined(reason)
        : Pages.show(
            Response.Status.CONFLICT.getStatusCode(),
            Templates.closed(
                new Card(view),
                Pages.say(reason),
                posted.inWords(view.type().calculator().form())));
  }

  private Scope scope(UUID id, String part, String name, int page) {
    DraftView draft = docket.draft(visitor.caller(), id);
    if (part.equals("tables")) {
      Table table = draft.table(name);
      Section section =
          draft.form().sections().stream()
              .filter(known -> known.holds(table.place()))
              .findFirst()
              .orElseThrow();
      int within = Window.page(page, draft.entries().rows(name).size()).page();
      return new Scope(
          draft,
          section,
          List.of(table),
          within,
          Controls.tableHref(draft, name) + "?page=" + within);
    }
    Section section = draft.form().section(name).orElseThrow(NotFoundException::new);
    return new Scope(
        draft, section, draft.shownItems(section), 0, sectionHref(draft, section) + "?");
  }

  private static Stream<Fault> faults(Scope scope) {
    Set<Place> shown = scope.items().stream().map(Item::place).collect(Collectors.toSet());
    return scope.draft().faults().stream()
        .filter(fault -> fault.place() != null && shown.contains(Place.of(fault.place().input())));
  }

  private static Response page(
      int status, Scope scope, Editor editor, String conflict, boolean saved) {
    // What the authority has not loaded is told at its table, as it is not the filer's to mend.
    List<Fault> faults =
        editor.faults().stream()
            .filter(fault -> scope.draft().drawing().source(fault.place()).isEmpty())
            .toList();
    List<Link> errors =
        Controls.summary(scope.draft(), faults.stream().limit(MOST_IN_SUMMARY).toList(), false)
            .stream()
            .map(link -> inPage(link, scope))
            .toList();
    Section section = scope.section();
    Sheet sheet =
        new Sheet(
            Pages.say(section.title()),
            Wording.READER.find(section.help()).orElse(""),
            scope.href(),
            editor.parts(scope.items()),
            errors,
            faults.size() - errors.size(),
            conflict,
            saved && !scope.typed().isEmpty(),
            scope.page() > 0);
    return Pages.show(status, Templates.editor(new Card(scope.draft().filing()), sheet));
  }

  /** A link within the page must not load it again, or it would lose what has been typed. */
  private static Link inPage(Link link, Scope scope) {
    String here = scope.href().replaceFirst("\\?$", "") + "#";
    String href = link.href();
    return href != null && href.startsWith(here)
        ? new Link(link.text(), href.substring(here.length() - 1))
        : link;
  }

  /** Where the button that was pressed leads: {@code what:table:number}. */
  private static String next(Scope scope, String button) {
    DraftView draft = scope.draft();
    List<String> words = List.of((button + "::").split(":", -1));
    String stay = scope.href() + (scope.page() == 0 ? "" : "&") + "saved=true";
    Optional<Table> table = draft.form().table(words.get(1));
    if (table.isEmpty()) {
      boolean faulty =
          faults(scope)
              .filter(fault -> draft.drawing().source(fault.place()).isEmpty())
              .anyMatch(fault -> !fault.isOmission() || requireNonNull(fault.place()).row() > 0);
      return words.get(0).equals("list")
          ? Card.href(draft.filing().id())
          : faulty ? stay : onwards(scope);
    }
    String name = table.get().name();
    return switch (words.get(0)) {
      case "import" -> Card.href(draft.filing().id()) + "/import?table=" + name;
      case "page" ->
          Controls.tableHref(draft, name)
              + "?page="
              + Parameters.number("page", words.get(2), 1, Integer.MAX_VALUE);
      case "add" ->
          requireNonNull(
              Controls.href(
                  draft,
                  new Place(
                      name,
                      draft.draft().entries().rows(name).size() + 1,
                      table.get().columns().get(0).name()),
                  false));
      default -> stay + "#" + Controls.id(table.get().place());
    };
  }

  private static String onwards(Scope scope) {
    DraftView draft = scope.draft();
    if (scope.page() > 0) {
      return sectionHref(draft, scope.section()) + "?saved=true";
    }
    return draft.form().sections().stream()
        .dropWhile(section -> !section.name().equals(scope.section().name()))
        .skip(1)
        .filter(section -> !draft.shownItems(section).isEmpty())
        .map(section -> sectionHref(draft, section))
        .findFirst()
        .orElse(Card.href(draft.filing().id()) + "/evidence");
  }

  private static String sectionHref(DraftView draft, Section section) {
    return Card.href(draft.filing().id()) + "/sections/" + section.name();
  }
}
