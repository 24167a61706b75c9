package org.ratedocket.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.file.Files;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.filing.Versions;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.web.page.Pages;

/** Files to and from the browser. */
public final class Transfers {
  private Transfers() {}

  /** Always saved and never shown, so that no uploaded page runs under our address. */
  public static Response download(Upload file) {
    return saved(file.name(), file.content());
  }

  /** The same, for what is too large to hold. */
  public static Response download(String name, InputStream content) {
    return saved(name, content);
  }

  private static Response saved(String name, Object content) {
    String plain = name.replaceAll("[^A-Za-z0-9._ -]", "_");
    String encoded = URLEncoder.encode(name, UTF_8).replace("+", "%20").replace("*", "%2A");
    return Response.ok(content, MediaType.APPLICATION_OCTET_STREAM_TYPE)
        .header(
            HttpHeaders.CONTENT_DISPOSITION,
            "attachment; filename=\"" + plain + "\"; filename*=UTF-8''" + encoded)
        .build();
  }

  /** Exactly the bytes that were hashed. */
  public static Response download(Versions.Sealed sealed) {
    String name = sealed.version().reference() + "-v" + sealed.version().number() + ".json";
    return download(new Upload(name, sealed.document().getBytes(UTF_8)));
  }

  /** Refuses if no file was chosen. */
  public static Upload received(@Nullable FileUpload part) throws IOException {
    return part == null
        ? new Upload("", new byte[0])
        : new Upload(part.fileName(), Files.readAllBytes(part.uploadedFile()));
  }

  /** The file, or without one the rows that were pasted. */
  public static Upload received(@Nullable FileUpload part, String pasted) throws IOException {
    if (pasted.isBlank()) {
      return received(part);
    } else if (part != null && !part.fileName().isEmpty()) {
      throw new Refusal(Upload.FILE, Pages.text("fileOrPaste"));
    }
    return new Upload(Pages.word("pastedRows") + ".txt", pasted.getBytes(UTF_8));
  }
}
