package org.ratedocket.domain.filing;

import java.util.List;
import java.util.Optional;
import org.ratedocket.domain.form.Item;
import org.ratedocket.domain.law.Citation;
import org.ratedocket.domain.text.Text;

/** Something that the law adds to the review of a filing type. */
public sealed interface Stage {
  Citation citation();

  /** The name that programs use, such as {@code decisionTime}. */
  default String code() {
    String name = getClass().getSimpleName();
    return Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  /** Empty for a stage that has no time limit. */
  default Optional<Integer> limit() {
    return Optional.empty();
  }

  default Text label() {
    return Labels.FILING.text("stage." + code(), limit().stream().toArray());
  }

  /** A technical and a legal report come before the proposal. */
  record Reports(Citation citation) implements Stage {}

  /**
   * A question that the authority must answer itself, with reasons, before it approves.
   *
   * @param guides the results to show beside the question
   */
  record Assessment(Text question, List<Item> guides, Citation citation) implements Stage {}

  /** The authority meets the company. */
  record Meeting(Citation citation) implements Stage {}

  /** A determination is published for comments before it is proposed. */
  record Comments(int workingDays, Citation citation) implements Stage {
    @Override
    public Optional<Integer> limit() {
      return Optional.of(workingDays);
    }
  }

  /** An approval lays obligations on each party. */
  record Obligations(Citation citation) implements Stage {}

  /** The time to decide in, from the first submission. */
  record DecisionTime(int workingDays, Citation citation) implements Stage {
    @Override
    public Optional<Integer> limit() {
      return Optional.of(workingDays);
    }
  }

  /** The length of the evidence period in an appeal against a decision of this type. */
  record AppealEvidence(int workingDays, Citation citation) implements Stage {
    @Override
    public Optional<Integer> limit() {
      return Optional.of(workingDays);
    }
  }
}
