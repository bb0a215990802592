package org.thermohedge;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;

/** The API is the public members of the types marked STABLE, but for those marked INTERNAL. */
class ApiTest {
  private static final List<Class<?>> TYPES =
      ArchitectureTest.PRODUCT.stream()
          .<Class<?>>map(JavaClass::reflect)
          .filter(ApiTest::isApi)
          .toList();

  static boolean isApi(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.isMemberClass()
            ? isApi(type.getEnclosingClass())
            : marked(type, API.Status.STABLE));
  }

  static boolean marked(AnnotatedElement element, API.Status status) {
    return element.isAnnotationPresent(API.class)
        && element.getAnnotation(API.class).status() == status;
  }

  private static List<String> signatures() {
    return TYPES.stream()
        .flatMap(
            type ->
                Stream.<Member[]>of(
                        type.getDeclaredConstructors(),
                        type.getDeclaredMethods(),
                        type.getDeclaredFields())
                    .flatMap(Stream::of))
        .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
        .filter(member -> !marked((AnnotatedElement) member, API.Status.INTERNAL))
        .filter(member -> !member.getName().matches("equals|hashCode|toString|values|valueOf"))
        .map(
            member ->
                member instanceof Executable code
                    ? code.toGenericString()
                    : ((Field) member).toGenericString())
        .map(signature -> signature.replaceAll("^public |java\\.[a-z.]+\\.", ""))
        .toList();
  }

  /** After a release, a line may be added to api.txt but none may be changed or removed. */
  @Test
  void theApiIsWhatIsPromised() throws IOException {
    assertThat(signatures().stream().map(signature -> signature.replace("org.thermohedge.", "")))
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(Path.of("src/test/resources/api.txt")));
  }

  @Test
  void theApiNeedsNoOtherTypeOfOursOrOfALibrary() {
    assertThat(
            signatures().stream()
                .flatMap(
                    signature ->
                        Pattern.compile("(?:[a-z]+\\.)+[A-Z][\\w$]*").matcher(signature).results())
                .map(MatchResult::group)
                .distinct())
        .isSubsetOf(TYPES.stream().map(Class::getName).toList());
  }

  @Test
  void theManualNamesTheApisTypes() throws IOException {
    List<Class<?>> top = TYPES.stream().filter(type -> !type.isMemberClass()).toList();

    assertThat(Files.readString(Path.of("docs/java-api.md")))
        .contains(top.stream().map(type -> "`" + type.getSimpleName() + "`").toList());
  }
}
