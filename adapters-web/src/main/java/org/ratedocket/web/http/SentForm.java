package org.ratedocket.web.http;

import java.util.Collection;
import java.util.Map;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jboss.resteasy.reactive.server.multipart.FormValue;

/** The form that this request posted, for code that serves every route. */
public final class SentForm {
  private SentForm() {}

  /** Empty if there is none. */
  public static Map<String, Collection<FormValue>> current() {
    ResteasyReactiveRequestContext request = CurrentRequestManager.get();
    FormData form = request == null ? null : request.getFormData();
    return form == null ? Map.of() : form.toMultipartFormDataInput().getValues();
  }
}
