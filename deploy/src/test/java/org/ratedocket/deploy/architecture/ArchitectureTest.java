package org.ratedocket.deploy.architecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.ratedocket.application.calculation.Catalogue;
import org.ratedocket.domain.regime.Regime;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.ratedocket");

  @ParameterizedTest
  @EnumSource
  void theProductKeepsEachWall(Wall wall) {
    wall.rule().check(PRODUCT);
  }

  /** A class with this one member, in that package, beside a class Other in the last package. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          DOMAIN_HAS_NO_FRAMEWORK        | domain.a           | Other o;                                | application.a
          DOMAIN_DOES_NO_IO              | domain.a           | Object o = java.nio.file.Path.of("a");  | domain.b
          DOMAIN_DOES_NO_IO              | domain.a           | Object o = System.out;                  | domain.b
          DOMAIN_HAS_NO_CLOCK            | domain.a           | Object o = java.time.Year.now();        | domain.b
          APPLICATION_IS_PLAIN_JAVA      | application.a      | javax.sql.DataSource o;                 | domain.b
          APPLICATION_IS_GIVEN_ITS_CLOCK | application.a      | Object o = java.time.Instant.now();     | domain.b
          NO_FLOATING_POINT              | domain.a           | double o;                               | domain.b
          NO_FLOATING_POINT              | domain.a           | long o = (long) Math.sqrt(2);           | domain.b
          GEOMETRY_STAYS_IN_GEOGRAPHY    | domain.a           | org.locationtech.jts.geom.Point o;      | domain.b
          GEOGRAPHY_MAKES_NO_FIGURES     | domain.geography   | Other o;                                | domain.figure
          ADAPTERS_ARE_APART             | web.a              | Other o;                                | imports.a
          NOTHING_OUTSIDE_NAMES_A_REGIME | web.a              | Other o;                                | domain.regime.si.a
          REGIMES_ARE_APART              | domain.regime.si.a | Other o;                                | domain.regime.si.b
          REGIMES_ARE_APART              | domain.regime.all  | Other o;                                | domain.regime.si.b
          PACKAGES_ARE_NULL_MARKED       | domain.a           | Other o;                                | domain.b
          """)
  void eachWallStopsItsBreach(
      Wall wall, String home, String member, String other, @TempDir Path folder)
      throws IOException {
    String breach =
        "package org.ratedocket.%s; import org.ratedocket.%s.Other; class Breach { %s }"
            .formatted(home, other, member);
    Path first = Files.writeString(folder.resolve("Breach.java"), breach);
    Path second =
        Files.writeString(
            folder.resolve("Other.java"),
            "package org.ratedocket." + other + "; public class Other {}");
    String libraries = System.getProperty("java.class.path");
    String[] arguments = {"-proc:none", "-cp", libraries, first.toString(), second.toString()};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();

    assertThatThrownBy(() -> wall.rule().check(new ClassFileImporter().importPath(folder)))
        .hasMessageContaining("was violated")
        .hasMessageContaining("Breach");
  }

  /** A string leaves no dependency for the walls to see. */
  @Test
  void noAdapterSpellsTheIdOfACalculatorOrAFilingType() throws IOException {
    List<String> ids = new ArrayList<>();
    for (Regime regime : Catalogue.installed().regimes()) {
      regime.calculators().forEach(calculator -> ids.add(calculator.id()));
      regime.filingTypes().forEach(type -> ids.add(type.id()));
    }
    for (String module :
        List.of("application", "adapters-persistence", "adapters-import", "adapters-web")) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src", "main"))) {
        for (Path file :
            files.filter(path -> path.toString().matches(".*\\.(java|html|sql|js)")).toList()) {
          assertThat(ids).as("ids in %s", file).noneMatch(Files.readString(file)::contains);
        }
      }
    }
  }
}
