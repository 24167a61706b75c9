package org.ratedocket.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.filing.Versions;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.domain.form.Refusal;
import org.ratedocket.web.page.Pages;

/** Files to and from the browser. */
public final class Transfers {
  /** Writes a file, and gives its name. */
  @FunctionalInterface
  public interface Writing {
    String to(OutputStream out) throws IOException;
  }

  private Transfers() {}

  /** Always saved and never shown, so that no uploaded page runs under our address. */
  public static Response download(Upload file) {
    return saved(file.name(), file.content(), MediaType.APPLICATION_OCTET_STREAM).build();
  }

  /**
   * The same, for what is too large to hold. It is written whole to a temporary file first, so that
   * a failure gives an error and not half a file.
   */
  public static Response download(String mediaType, Writing writing) throws IOException {
    Path file = Files.createTempFile("ratedocket-download", null);
    String name;
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      name = writing.to(out);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      Files.delete(file);
      throw e;
    }
    long size = Files.size(file);
    return saved(name, Files.newInputStream(file, StandardOpenOption.DELETE_ON_CLOSE), mediaType)
        .header(HttpHeaders.CONTENT_LENGTH, size)
        .build();
  }

  private static Response.ResponseBuilder saved(String name, Object content, String mediaType) {
    String plain = name.replaceAll("[^A-Za-z0-9._ -]", "_");
    String encoded = URLEncoder.encode(name, UTF_8).replace("+", "%20").replace("*", "%2A");
    return Response.ok(content, mediaType)
        .header(
            HttpHeaders.CONTENT_DISPOSITION,
            "attachment; filename=\"" + plain + "\"; filename*=UTF-8''" + encoded);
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
