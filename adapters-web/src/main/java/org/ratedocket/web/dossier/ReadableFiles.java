package org.ratedocket.web.dossier;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.adjustment.Allowance;
import org.ratedocket.application.calculation.Report;
import org.ratedocket.application.dossier.Contents;
import org.ratedocket.application.dossier.Layout;
import org.ratedocket.application.dossier.Rendering;
import org.ratedocket.application.filing.Decisions;
import org.ratedocket.application.filing.FilingView;
import org.ratedocket.application.filing.Versions;
import org.ratedocket.domain.filing.Attachment;
import org.ratedocket.domain.form.Form;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.web.filing.Happening;
import org.ratedocket.web.letter.Letters;
import org.ratedocket.web.page.Link;
import org.ratedocket.web.page.Pages;
import org.ratedocket.web.workbook.LiveWorkbook;

/** The one place where files for people are added to a dossier. Its index links to each. */
@Singleton
public class ReadableFiles implements Rendering {
  @CheckedTemplate(basePath = "dossier")
  static class Templates {
    static native TemplateInstance index(
        Contents contents, List<Link> files, List<Link> attachments, List<Happening> history);

    static native TemplateInstance calculation(
        String source,
        Report report,
        List<Allowance.Adjustment> adjustments,
        List<ShownStep> steps);
  }

  /** Where files go, with the links to them. */
  private record Folder(BiConsumer<String, byte[]> files, List<Link> links) {
    void add(String name, String title, byte[] content) {
      files.accept(name, content);
      links.add(new Link(title, name));
    }
  }

  private final Letters letters;

  ReadableFiles(Letters letters) {
    this.letters = letters;
  }

  @Override
  public void render(
      Caller reader, FilingView filing, Contents contents, BiConsumer<String, byte[]> add) {
    Folder folder = new Folder(add, new ArrayList<>());
    Form form = filing.type().calculator().form();
    for (Versions.Sealed sealed : contents.versions()) {
      int number = sealed.version().number();
      calculation(
          folder,
          "version-" + number,
          Pages.word("versionNumber", number),
          LiveWorkbook.of(form, sealed),
          List.of());
    }
    Decisions.Sealed decided = contents.decision();
    if (decided != null) {
      folder.add(
          "decision.pdf",
          Pages.word("letterInDossier"),
          letters.decision(reader, filing.id()).content());
    }
    Allowance allowance = decided == null ? null : decided.decision().allowance();
    if (decided != null && allowance != null) {
      String source =
          Pages.word(
              "dossierAllowedSource",
              decided.decision().reference(),
              decided.decision().version(),
              decided.sha256());
      calculation(
          folder,
          "allowed",
          Pages.word("dossierAllowed"),
          new LiveWorkbook("allowed", source, form, allowance.entries(), allowance.report()),
          allowance.adjustments());
    }
    add.accept("index.html", bytes(index(filing, contents, folder.links())));
  }

  private static void calculation(
      Folder folder,
      String name,
      String title,
      LiveWorkbook workbook,
      List<Allowance.Adjustment> adjustments) {
    Report report = workbook.report();
    folder.add(
        name + ".html",
        Pages.word("dossierExplained", title),
        bytes(Templates.calculation(workbook.source(), report, adjustments, ShownStep.in(report))));
    try {
      folder.add(name + ".xlsx", Pages.word("dossierWorkbook", title), workbook.bytes());
    } catch (Refusal tooLarge) {
      folder
          .links()
          .add(
              new Link(
                  Pages.word("dossierNoWorkbook", title, tooLarge.faults().get(0).cause()), null));
    }
  }

  private static TemplateInstance index(FilingView filing, Contents contents, List<Link> files) {
    Map<String, Link> attachments = new LinkedHashMap<>();
    for (Attachment file : contents.attachments()) {
      String path = Layout.attachment(file);
      attachments.putIfAbsent(path.toLowerCase(Locale.ROOT), new Link(file.name(), "../" + path));
    }
    return Templates.index(
        contents,
        files,
        List.copyOf(attachments.values()),
        Happening.of(filing, contents.events()));
  }

  private static byte[] bytes(TemplateInstance page) {
    return page.render().getBytes(UTF_8);
  }
}
