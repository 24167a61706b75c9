package org.ratedocket.deploy.e2e.api;

import java.sql.SQLException;

/** Stands in for an earlier release, whose postal calculator gave 100 too much. */
public final class Miscalculated {
  private Miscalculated() {}

  /** Seals a claim that was just submitted anew, with its event. Closing puts both back. */
  public static AutoCloseable seal(TestFiling claim) throws SQLException {
    Superuser superuser = new Superuser();
    String version = "filing = '" + claim.id() + "'";
    String stream = "stream = 'filing/" + claim.id() + "'";
    String event =
        stream + " and number = " + superuser.ask("select max(number) from event where " + stream);
    String seal = superuser.ask("select sha256 from version where " + version);
    String content =
        superuser.ask("select " + Superuser.hash("content") + " from event where " + event);
    superuser.keep("version", version).keep("event", event);
    String steps =
        """
        update version set document = regexp_replace(replace(document, '5169319.9', '5169419.9'), '"revision":\\d+', '"revision":0') where VERSION;
        update version set sha256 = DOCUMENT_HASH where VERSION;
        update event set content = replace(content, '%s', (select sha256 from version where VERSION)) where EVENT;
        update event set document = replace(document, '%s', CONTENT_HASH) where EVENT;
        update event set sha256 = DOCUMENT_HASH where EVENT""";
    superuser.run(
        steps
            .formatted(seal, content)
            .replace("VERSION", version)
            .replace("EVENT", event)
            .replace("DOCUMENT_HASH", Superuser.hash("document"))
            .replace("CONTENT_HASH", Superuser.hash("content")));
    return superuser;
  }
}
