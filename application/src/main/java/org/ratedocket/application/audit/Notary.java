package org.ratedocket.application.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import org.ratedocket.application.signing.CanonicalJson;
import org.ratedocket.application.signing.KeyRing;
import org.ratedocket.application.signing.Signed;
import org.ratedocket.application.signing.Signer;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.domain.form.Refusal;

/** Signs statements, and believes one only under a signature of this installation. */
public record Notary(Signer signer, CanonicalJson json) {
  /** The file that people keep. */
  public Upload file(String name, Signed signed) {
    return new Upload(name, (json.write(signed) + "\n").getBytes(UTF_8));
  }

  Optional<Receipt> receipt(Signed signed) {
    return open(signed, Receipt.class).filter(receipt -> Receipt.KIND.equals(receipt.kind()));
  }

  Optional<Checkpoint> checkpoint(Signed signed) {
    return open(signed, Checkpoint.class).filter(found -> Checkpoint.KIND.equals(found.kind()));
  }

  /** Refuses, with the cause, a file that this installation did not sign as it stands. */
  Signed uploaded(Upload file) {
    Signed signed =
        json.read(new String(file.content(), UTF_8).replaceFirst("^\ufeff", ""), Signed.class)
            .orElseThrow(() -> refusal("notSigned"));
    KeyRing keys = signer.keys();
    if (keys.signerOf(signed).isEmpty()) {
      throw refusal(keys.find(signed.key()).isEmpty() ? "strangeKey" : "badSignature");
    }
    return signed;
  }

  static Refusal refusal(String key) {
    return new Refusal(Upload.FILE, Labels.text(key));
  }

  private <T> Optional<T> open(Signed signed, Class<T> type) {
    return signer.keys().signerOf(signed).flatMap(key -> json.read(signed.document(), type));
  }
}
