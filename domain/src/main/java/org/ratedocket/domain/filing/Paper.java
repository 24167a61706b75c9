package org.ratedocket.domain.filing;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ratedocket.domain.figure.Place;
import org.ratedocket.domain.text.Codes;
import org.ratedocket.domain.text.Text;

/** Something put on a filing's file that leaves its status as it is. It is never changed. */
public sealed interface Paper {
  Writing writing();

  /** The act that put it there. */
  Action action();

  default UUID id() {
    return writing().id();
  }

  /** A paper that waits for replies. See {@link CaseFile#due} for the day after extensions. */
  sealed interface Timed extends Paper {
    LocalDate due();
  }

  /** To the company, about one input or else the whole filing. */
  record Question(Writing writing, @Nullable Place place, LocalDate due) implements Timed {
    @Override
    public Action action() {
      return Action.ASK;
    }
  }

  /** A comment period, or an appeal's evidence period. */
  record Window(Writing writing, Action action, LocalDate due) implements Timed {}

  /**
   * A company's answer, comment or evidence.
   *
   * @param last the appellant has no more evidence, and gives up the rest of the period
   */
  record Reply(
      Writing writing,
      Action action,
      UUID to,
      String organisation,
      String organisationName,
      boolean late,
      boolean last)
      implements Paper {}

  /** A later day for the paper {@code of}. */
  record Extension(Writing writing, UUID of, LocalDate due) implements Paper {
    @Override
    public Action action() {
      return Action.EXTEND;
    }
  }

  /** Among the authority's staff. */
  record Note(Writing writing) implements Paper {
    @Override
    public Action action() {
      return Action.NOTE;
    }
  }

  /** An analyst's report for the approver. */
  record StaffReport(Writing writing, Kind kind) implements Paper {
    /** What it examines. */
    public enum Kind {
      TECHNICAL,
      LEGAL;

      public Text label() {
        return Labels.FILING.text("report." + Codes.of(this));
      }
    }

    @Override
    public Action action() {
      return Action.REPORT;
    }
  }

  /** The invitation to a meeting with the company, or its minutes. */
  record Meeting(Writing writing, LocalDate day) implements Paper {
    @Override
    public Action action() {
      return Action.MEET;
    }
  }

  /** Of the decision that this appeal is against, until the appeal ends. */
  record Suspension(Writing writing) implements Paper {
    @Override
    public Action action() {
      return Action.SUSPEND;
    }
  }

  /** Changes to what the company filed, which are made together; the text is their reason. */
  record Adjustment(Writing writing, List<Amendment> amendments) implements Paper {
    @Override
    public Action action() {
      return Action.ADJUST;
    }
  }

  /** Of the adjustment {@code of}. */
  record Retraction(Writing writing, UUID of) implements Paper {
    @Override
    public Action action() {
      return Action.RETRACT;
    }
  }

  /** On a decided filing: how it stands after an act on an appeal by this organisation. */
  record Mark(
      Writing writing, UUID appeal, String reference, String organisation, Standing standing)
      implements Paper {
    @Override
    public Action action() {
      return Action.MARK;
    }
  }
}
