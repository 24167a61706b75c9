package org.ratedocket.deploy.e2e;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The routes of pages and API, read from the compiled resources and their sub-resources. */
final class Routes {
  /** Whether each route takes its form as multipart, by {@link #key}. */
  private final Map<String, Boolean> multipart = new TreeMap<>();

  Routes() {
    for (JavaClass type :
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.ratedocket.web", "org.ratedocket.deploy")) {
      if (type.isAnnotatedWith(Path.class)) {
        add(type.reflect(), path(type.reflect()));
      }
    }
  }

  /** The method and path, with nothing between the braces. */
  static String key(String method, String path) {
    return method
        + " "
        + path.replaceAll("\\{[^}]*}", "{}")
            .replaceFirst("\\?.*", "")
            .replaceAll("/+", "/")
            .replaceFirst("(?<=.)/$", "");
  }

  Set<String> all() {
    return multipart.keySet();
  }

  boolean isMultipart(String key) {
    return multipart.getOrDefault(key, false);
  }

  private void add(Class<?> resource, String base) {
    for (Method method :
        Stream.concat(Stream.of(resource.getDeclaredMethods()), Stream.of(resource.getMethods()))
            .toList()) {
      HttpMethod verb =
          Stream.of(method.getAnnotations())
              .map(mark -> mark.annotationType().getAnnotation(HttpMethod.class))
              .filter(Objects::nonNull)
              .findAny()
              .orElse(null);
      Consumes takes = method.getAnnotation(Consumes.class);
      if (verb != null) {
        multipart.put(
            key(verb.value(), base + path(method)),
            takes != null && takes.value()[0].startsWith("multipart"));
      } else if (method.isAnnotationPresent(Path.class)) {
        add(method.getReturnType(), base + path(method));
      }
    }
  }

  private static String path(AnnotatedElement element) {
    return element.isAnnotationPresent(Path.class)
        ? "/" + element.getAnnotation(Path.class).value()
        : "";
  }
}
