package org.ratedocket.web.page;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** Hands a form back, unsent, to someone whose sign-in ended while they filled it in. */
@Path(UnsentPages.ADDRESS)
public class UnsentPages {
  public static final String ADDRESS = "/unsent";

  private static final Pattern OWN_ADDRESS = Pattern.compile("/[\\w-][\\w/.?=&%:+~-]*");

  /** One value of the form. */
  public record Typed(String name, String value) {}

  @CheckedTemplate(basePath = "site")
  static class Templates {
    static native TemplateInstance unsent(
        String to, boolean multipart, List<Typed> values, List<Typed> files);
  }

  @POST
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  public Response plain(
      @RestQuery @DefaultValue("") String to, MultivaluedMap<String, String> form) {
    List<Typed> values = new ArrayList<>();
    form.forEach((name, given) -> given.forEach(value -> values.add(new Typed(name, value))));
    return show(to, false, values, List.of());
  }

  @POST
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public Response withFiles(@RestQuery @DefaultValue("") String to, MultipartFormDataInput form) {
    List<Typed> values = new ArrayList<>();
    List<Typed> files = new ArrayList<>();
    form.getValues()
        .forEach(
            (name, parts) -> {
              for (FormValue part : parts) {
                if (!part.isFileItem()) {
                  values.add(new Typed(name, part.getValue()));
                } else if (!part.getFileName().isEmpty()) {
                  files.add(new Typed(name, part.getFileName()));
                }
              }
            });
    return show(to, true, values, files);
  }

  private static Response show(
      String to, boolean multipart, List<Typed> values, List<Typed> files) {
    if (!OWN_ADDRESS.matcher(to).matches()) {
      throw new NotFoundException();
    }
    return Pages.show(
        Response.Status.UNAUTHORIZED.getStatusCode(),
        Templates.unsent(to, multipart, values, files));
  }
}
