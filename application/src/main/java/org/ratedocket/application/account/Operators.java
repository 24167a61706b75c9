package org.ratedocket.application.account;

import static org.ratedocket.application.account.Labels.TERMS;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ratedocket.application.access.Caller;
import org.ratedocket.application.access.Role;
import org.ratedocket.application.history.Act;
import org.ratedocket.application.importing.Choices;
import org.ratedocket.application.importing.Importer;
import org.ratedocket.application.organisation.Organisation;
import org.ratedocket.application.organisation.Organisations;
import org.ratedocket.application.storage.Upload;
import org.ratedocket.domain.account.Operator;
import org.ratedocket.domain.account.Party;
import org.ratedocket.domain.form.Faults;
import org.ratedocket.domain.form.Field;
import org.ratedocket.domain.form.Table;
import org.ratedocket.domain.form.Values;

/** The register of operators, which an administrator keeps. */
public final class Operators {
  private static final Field<String> CODE = TERMS.words("code");
  private static final Field<String> NAME = TERMS.words("name");
  private static final Field<String> ADDRESS = TERMS.prose("address");
  private static final Field<String> COUNTRY = TERMS.words("country");
  private static final Field<String> VAT_NUMBER = TERMS.words("vatNumber").optional();
  private static final Field<String> ORGANISATION = TERMS.words("organisation").optional();

  /** What is typed of an operator, and the columns of a file of them. */
  public static final Table TABLE =
      TERMS
          .table("operators", CODE, NAME, ADDRESS, COUNTRY, VAT_NUMBER, ORGANISATION)
          .keyedBy(CODE);

  private static final Set<String> COUNTRIES = Set.of(Locale.getISOCountries());
  static final String REGISTER = "operators";

  private final Books books;
  private final Organisations organisations;
  private final Importer importer;

  public Operators(Books books, Organisations organisations, Importer importer) {
    this.books = books;
    this.organisations = organisations;
    this.importer = importer;
  }

  /** In order. Like the next three, it is for other use cases, and checks nobody's rights. */
  public List<String> codes() {
    return all().stream().map(Operator::code).toList();
  }

  /** By code. */
  public Map<String, String> names() {
    return all().stream()
        .collect(Collectors.toMap(Operator::code, operator -> operator.party().name()));
  }

  /** As rows of the calculators' table {@code fleets}. */
  public List<Map<String, String>> fleets(String regime) {
    return all().stream()
        .flatMap(
            operator ->
                operator.fleet().stream()
                    .filter(weight -> weight.regime().equals(regime))
                    .map(
                        weight ->
                            Map.of(
                                "operator",
                                operator.code(),
                                "aircraftType",
                                weight.aircraftType(),
                                "declaredOn",
                                weight.declaredOn().toString(),
                                "mtow",
                                weight.mtow().toPlainString(),
                                "aircraft",
                                Integer.toString(weight.aircraft()))))
        .toList();
  }

  /** Whether the debtor belongs to the company for which the caller files or signs. */
  public boolean isOwn(Caller caller, String debtor) {
    return books.transactions().run(() -> books.isOwn(caller, debtor));
  }

  /** The authority's staff see all; a company sees its own. */
  public List<Operator> list(Caller caller) {
    return all().stream().filter(operator -> maySee(caller, operator)).toList();
  }

  /** Whether the caller's company has an operator, and so accounts to look at. */
  public boolean hasAny(Caller caller) {
    return caller
        .company()
        .filter(
            company ->
                !books.transactions().run(() -> books.operators().codesOf(company)).isEmpty())
        .isPresent();
  }

  public Operator get(Caller caller, String code) {
    return books
        .transactions()
        .run(() -> books.operators().find(Books.printable(code)))
        .filter(operator -> maySee(caller, operator))
        .orElseThrow(() -> Labels.notFound("noSuchOperator"));
  }

  public static void requireKeeper(Caller caller) {
    caller.require(Labels.text("verb.register"), Role.ADMIN);
  }

  /** Those to which an operator can belong. */
  public List<Organisation> organisations(Caller caller) {
    requireKeeper(caller);
    return books.transactions().run(organisations::all);
  }

  public Optional<String> organisationName(Operator operator) {
    return books
        .transactions()
        .run(() -> organisations.get(operator.organisation()).map(Organisation::name));
  }

  /** The revision is the one that was seen, or 0 for a new operator. */
  public Operator save(Caller caller, Map<String, String> typed, int revision) {
    return keeping(
        caller,
        () -> {
          Values given = Given.typed(TABLE, typed);
          String code = Given.code(given, CODE);
          if (books.operators().find(code).map(Operator::revision).orElse(0) != revision) {
            throw Labels.conflict(revision == 0 ? "codeTaken" : "changedMeanwhile", code);
          }
          return keep(caller, given, false);
        });
  }

  /** Adds and corrects, all rows or none. An empty cell keeps a VAT number or an organisation. */
  public List<Operator> load(Caller caller, Upload file, Choices choices) {
    return keeping(
        caller, () -> Given.each(importer, file, choices, TABLE, row -> keep(caller, row, true)));
  }

  private <T> T keeping(Caller caller, Supplier<T> work) {
    requireKeeper(caller);
    return books
        .transactions()
        .run(
            () -> {
              books.history().lock(REGISTER);
              return work.get();
            });
  }

  private Operator keep(Caller caller, Values given, boolean keepUnstated) {
    Optional<Operator> before = books.operators().find(Given.code(given, CODE));
    Optional<Operator> kept = before.filter(unused -> keepUnstated);
    String vat =
        given.has(VAT_NUMBER)
            ? Given.code(given, VAT_NUMBER).replaceAll("[ .-]", "")
            : kept.map(known -> known.party().vatNumber()).orElse("");
    Party party =
        new Party(
            Given.code(given, CODE),
            given.get(NAME),
            given.get(ADDRESS),
            Given.code(given, COUNTRY),
            vat);
    String organisation =
        given.find(ORGANISATION).or(() -> kept.map(Operator::organisation)).orElse("");
    check(party, organisation);
    if (before.isPresent()
        && before.get().party().equals(party)
        && before.get().organisation().equals(organisation)) {
      return before.get();
    }
    Operator saved =
        new Operator(
            party,
            organisation,
            before.map(Operator::fleet).orElse(List.of()),
            before.map(Operator::revision).orElse(0) + 1);
    books.operators().save(saved);
    books
        .history()
        .append(
            stream(party.code()),
            new Act(
                before.isEmpty() ? "register" : "amend",
                caller.person(),
                Role.ADMIN,
                books.clock().instant(),
                Map.of(
                    "name",
                    party.name(),
                    "address",
                    party.address(),
                    "country",
                    party.country(),
                    "vatNumber",
                    vat,
                    "organisation",
                    organisation)));
    return saved;
  }

  private void check(Party party, String organisation) {
    Faults faults = new Faults();
    String vat = party.vatNumber();
    if (!party.code().matches("[A-Z0-9][A-Z0-9-]{0,19}")) {
      faults.add(CODE.place(), Labels.text("badCode", party.code()));
    }
    if (!COUNTRIES.contains(party.country())) {
      faults.add(COUNTRY.place(), Labels.text("badCountry", party.country()));
    }
    // Greece and Northern Ireland have prefixes of their own.
    if (!vat.isEmpty()
        && !(vat.matches("[A-Z]{2}[A-Z0-9]{2,18}")
            && (COUNTRIES.contains(vat.substring(0, 2)) || vat.matches("(EL|XI).*")))) {
      faults.add(VAT_NUMBER.place(), Labels.text("badVatNumber", vat));
    }
    if (!organisation.isEmpty() && organisations.get(organisation).isEmpty()) {
      faults.add(ORGANISATION.place(), Labels.text("noSuchOrganisation", organisation));
    }
    faults.refuseIfAny();
  }

  private static boolean maySee(Caller caller, Operator operator) {
    return caller.oversees()
        || caller.has(Role.ADMIN)
        || caller.company().filter(operator::belongsTo).isPresent();
  }

  private List<Operator> all() {
    return books.transactions().run(books.operators()::all);
  }

  static String stream(String code) {
    return "operator/" + code;
  }
}
