package org.ratedocket.deploy.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnitAccess;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.conditions.ArchConditions;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;

/** The rules between and inside the modules. */
enum Wall {
  DOMAIN_HAS_NO_FRAMEWORK,
  DOMAIN_DOES_NO_IO,
  DOMAIN_HAS_NO_CLOCK,
  APPLICATION_IS_PLAIN_JAVA,
  APPLICATION_IS_GIVEN_ITS_CLOCK,
  NO_FLOATING_POINT,
  GEOMETRY_STAYS_IN_GEOGRAPHY,
  GEOGRAPHY_MAKES_NO_FIGURES,
  ADAPTERS_ARE_APART,
  NOTHING_OUTSIDE_NAMES_A_REGIME,
  REGIMES_ARE_APART,
  PACKAGES_ARE_NULL_MARKED;

  private static final String DOMAIN = "org.ratedocket.domain..";
  private static final String APPLICATION = "org.ratedocket.application..";
  private static final String REGIMES = "org.ratedocket.domain.regime.*..";

  /** Measures in floating point, with two pure libraries, and hands on only decimals. */
  private static final String GEOGRAPHY = "org.ratedocket.domain.geography..";

  private static final String JTS = "org.locationtech.jts..";
  private static final String GEOGRAPHIC_LIB = "net.sf.geographiclib..";

  /** A regime is {@code regime.COUNTRY.NAME}; what regimes share has a longer word there. */
  private static final Pattern ONE_REGIME =
      Pattern.compile("(org\\.ratedocket\\.domain\\.regime\\.[a-z]{2}\\.\\w+)(\\..*)?");

  ArchRule rule() {
    return switch (this) {
      case DOMAIN_HAS_NO_FRAMEWORK -> onlyJavaAnd(DOMAIN, DOMAIN, JTS, GEOGRAPHIC_LIB);
      case GEOMETRY_STAYS_IN_GEOGRAPHY ->
          noClasses()
              .that()
              .resideOutsideOfPackage(GEOGRAPHY)
              .should()
              .dependOnClassesThat()
              .resideInAnyPackage(JTS, GEOGRAPHIC_LIB);
      case GEOGRAPHY_MAKES_NO_FIGURES ->
          noClasses()
              .that()
              .resideInAPackage(GEOGRAPHY)
              .should()
              .dependOnClassesThat()
              .resideInAPackage("org.ratedocket.domain.figure..");
      case APPLICATION_IS_PLAIN_JAVA -> onlyJavaAnd(APPLICATION, DOMAIN);
      case DOMAIN_DOES_NO_IO ->
          noAccess(
              "files, the network or the process",
              "java\\.(io|nio\\.(file|channels)|net|sql|util\\.(logging|ResourceBundle|ServiceLoader)).*"
                  + "|java\\.lang\\.(Process|Runtime\\.|System\\.(?!arraycopy|identityHashCode)|Class\\w*\\.getResource).*",
              DOMAIN);
      case DOMAIN_HAS_NO_CLOCK ->
          noAccess(
              "a clock or chance",
              ".*\\.(now|currentTimeMillis|nanoTime|systemDefault|random|randomUUID)\\(.*"
                  + "|java\\.(time\\.(Clock|InstantSource)|util\\.(Date|Random))\\..*",
              DOMAIN);
      case APPLICATION_IS_GIVEN_ITS_CLOCK ->
          noAccess(
              "the system's clock",
              ".*\\.(now\\((java.time.ZoneId)?\\)|currentTimeMillis.*|Clock\\.system.*)",
              APPLICATION);
      case NO_FLOATING_POINT ->
          noClasses()
              .that()
              .resideInAnyPackage(DOMAIN, APPLICATION)
              .and()
              .resideOutsideOfPackage(GEOGRAPHY)
              .should(
                  ArchConditions.be(
                      describe("a user of double or float", Wall::usesFloatingPoint)));
      case ADAPTERS_ARE_APART ->
          slices()
              .matching("org.ratedocket.(*)..")
              .should()
              .notDependOnEachOther()
              .ignoreDependency(
                  resideInAnyPackage("org.ratedocket.deploy.."), DescribedPredicate.alwaysTrue())
              .ignoreDependency(
                  DescribedPredicate.alwaysTrue(), resideInAnyPackage(DOMAIN, APPLICATION));
      case NOTHING_OUTSIDE_NAMES_A_REGIME ->
          noClasses()
              .that()
              .resideOutsideOfPackage(REGIMES)
              .should()
              .dependOnClassesThat()
              .resideInAPackage(REGIMES);
      case REGIMES_ARE_APART ->
          noClasses()
              .that()
              .resideInAPackage(REGIMES)
              .should(
                  ArchConditions.be(describe("a user of another regime", Wall::usesAnotherRegime)));
      case PACKAGES_ARE_NULL_MARKED ->
          classes()
              .should(
                  ArchConditions.be(
                      describe(
                          "in a null-marked package",
                          (JavaClass type) ->
                              type.getPackage().isAnnotatedWith(NullMarked.class))));
    };
  }

  private static ArchRule onlyJavaAnd(String module, String... others) {
    Stream<String> always = Stream.of(module, "java..", "org.jspecify..", "org.threeten.extra..");
    return classes()
        .that()
        .resideInAPackage(module)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(Stream.concat(always, Stream.of(others)).toArray(String[]::new));
  }

  private static ArchRule noAccess(String what, String members, String module) {
    Pattern forbidden = Pattern.compile(members);
    return noClasses()
        .that()
        .resideInAPackage(module)
        .should()
        .accessTargetWhere(
            describe(
                what,
                (JavaAccess<?> access) ->
                    forbidden.matcher(access.getTarget().getFullName()).matches()));
  }

  private static boolean usesFloatingPoint(JavaClass type) {
    Stream<JavaClass> declared =
        type.getMembers().stream().flatMap(member -> member.getAllInvolvedRawTypes().stream());
    Stream<JavaClass> called =
        type.getCodeUnitAccessesFromSelf().stream()
            .map(JavaCodeUnitAccess::getTarget)
            .flatMap(
                target ->
                    Stream.concat(
                        target.getRawParameterTypes().stream(),
                        Stream.of(target.getRawReturnType())));
    return Stream.concat(declared, called)
        .anyMatch(used -> used.getName().matches("double|float|java\\.lang\\.(Double|Float)"));
  }

  private static boolean usesAnotherRegime(JavaClass type) {
    return type.getDirectDependenciesFromSelf().stream()
        .map(dependency -> ONE_REGIME.matcher(dependency.getTargetClass().getPackageName()))
        .anyMatch(target -> target.matches() && !type.getName().startsWith(target.group(1) + "."));
  }
}
