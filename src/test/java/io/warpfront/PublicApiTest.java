package io.warpfront;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.warpfront.curve.Curve;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Nothing joins or leaves the API unnoticed. What the manual shows is promised and stays; anything
 * else may go, with an upgrade step in CHANGELOG.md.
 */
class PublicApiTest {
  private static final Path LISTED = Path.of("src/test/resources/public-api.txt");
  private static final Set<String> INHERENT =
      Set.of("equals", "hashCode", "toString", "values", "valueOf");

  private final List<String> api =
      new ClassFileImporter()
          .importUrl(Curve.class.getProtectionDomain().getCodeSource().getLocation()).stream()
              .filter(type -> !type.getPackageName().matches(".*\\.(internal|cli)\\b.*"))
              .<Class<?>>map(JavaClass::reflect)
              .filter(PublicApiTest::isPublic)
              .flatMap(PublicApiTest::lines)
              .sorted()
              .toList();

  @Test
  void isWhatIsListed() throws IOException {
    Path found = Files.write(Path.of("target/public-api.txt"), api);
    List<String> listed = Files.readAllLines(LISTED);
    assertThat(listed)
        .filteredOn(line -> !api.contains(line))
        .as("gone; if the manual does not show it, strike it from %s and tell CHANGELOG.md", LISTED)
        .isEmpty();
    assertThat(api)
        .filteredOn(line -> !listed.contains(line))
        .as("new; if that is meant, copy %s to %s", found, LISTED)
        .isEmpty();
  }

  @Test
  void namesNothingInternal() {
    assertThat(api).isNotEmpty().noneMatch(line -> line.contains("internal."));
  }

  private static boolean isPublic(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isPublic(type.getEnclosingClass()));
  }

  private static Stream<String> lines(Class<?> type) {
    Stream<String> members =
        Stream.<Member[]>of(
                type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
            .flatMap(Arrays::stream)
            .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
            .filter(member -> !INHERENT.contains(member.getName()))
            .map(member -> " " + signature(member));
    return Stream.concat(Stream.of(""), members).map(member -> name(type) + member);
  }

  private static String signature(Member member) {
    if (member instanceof Field field) {
      return field.getName() + ": " + name(field.getGenericType());
    }
    String parameters =
        Arrays.stream(((Executable) member).getGenericParameterTypes())
            .map(PublicApiTest::name)
            .collect(joining(", ", "(", ")"));
    if (member instanceof Method method) {
      String kind = Modifier.isStatic(method.getModifiers()) ? "static " : "";
      return kind + method.getName() + parameters + ": " + name(method.getGenericReturnType());
    }
    return "new" + parameters;
  }

  private static String name(Type type) {
    return type.getTypeName().replaceAll("io\\.warpfront\\.|java\\.([a-z]+\\.)+", "");
  }
}
