package org.ratedocket.deploy.wiring;

import io.quarkus.runtime.Startup;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.ratedocket.application.audit.AccessLog;
import org.ratedocket.application.audit.Checkpoints;
import org.ratedocket.application.audit.EventIndex;
import org.ratedocket.application.audit.Evidence;
import org.ratedocket.application.audit.HistorySearch;
import org.ratedocket.application.audit.Holdings;
import org.ratedocket.application.audit.Inspection;
import org.ratedocket.application.audit.Keys;
import org.ratedocket.application.audit.Notary;
import org.ratedocket.application.audit.ReceiptIssuer;
import org.ratedocket.application.audit.Receipts;
import org.ratedocket.application.audit.Retrospect;
import org.ratedocket.application.audit.SignedRecords;
import org.ratedocket.application.audit.Topics;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.application.filing.Archive;
import org.ratedocket.application.filing.Docket;
import org.ratedocket.application.filing.Versions;
import org.ratedocket.application.history.History;
import org.ratedocket.application.law.CitedLaws;
import org.ratedocket.application.signing.CanonicalJson;
import org.ratedocket.application.signing.Signer;
import org.ratedocket.application.storage.Transactions;
import org.ratedocket.persistence.signing.KeyFolder;

/** Signing, receipts, checkpoints and the auditors' use cases. */
@Singleton
class EvidenceWiring {
  /** Tried at start-up, so that a missing key is not first noticed by someone who submits. */
  @Produces
  @Singleton
  @Startup
  Signer signer(@ConfigProperty(name = "ratedocket.keys.folder") Path folder) {
    KeyFolder keys = new KeyFolder(folder);
    keys.sign(Map.of("kind", "trial"));
    if (!keys.keys().isUnbroken()) {
      throw new IllegalStateException("A key in " + folder + " is not signed by the one before");
    }
    return keys;
  }

  @Produces
  @Singleton
  ReceiptIssuer receiptIssuer(Versions versions, SignedRecords records, Signer signer) {
    return new ReceiptIssuer(versions, records, signer);
  }

  @Produces
  @Singleton
  Notary notary(Signer signer, CanonicalJson json) {
    return new Notary(signer, json);
  }

  @Produces
  @Singleton
  Evidence evidence(Archive archive, Holdings holdings, SignedRecords records, Notary notary) {
    return new Evidence(archive, holdings, records, notary);
  }

  @Produces
  @Singleton
  Keys keys(Transactions transactions, History history, Signer signer) {
    return new Keys(transactions, history, signer);
  }

  @Produces
  @Singleton
  AccessLog accessLog(Transactions transactions, History history, Holdings holdings, Clock clock) {
    return new AccessLog(transactions, history, holdings, clock);
  }

  @Produces
  @Singleton
  Topics topics(Evidence evidence, Catalogue catalogue, CitedLaws laws) {
    return new Topics(evidence, catalogue, laws);
  }

  @Produces
  @Singleton
  Receipts receipts(Docket docket, Evidence evidence) {
    return new Receipts(docket, evidence);
  }

  @Produces
  @Singleton
  Checkpoints checkpoints(Evidence evidence, Keys keys, Clock clock) {
    return new Checkpoints(evidence, keys, clock);
  }

  @Produces
  @Singleton
  Inspection inspection(Evidence evidence, Topics topics, AccessLog log, Clock clock) {
    return new Inspection(evidence, topics, log, clock);
  }

  @Produces
  @Singleton
  HistorySearch search(
      Evidence evidence, EventIndex index, Topics topics, AccessLog log, Clock clock) {
    return new HistorySearch(evidence, index, topics, log, clock);
  }

  @Produces
  @Singleton
  Retrospect retrospect(Docket docket) {
    return new Retrospect(docket);
  }
}
