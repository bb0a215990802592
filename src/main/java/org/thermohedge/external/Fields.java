package org.thermohedge.external;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Our own values as trees that JSON can hold, so that a new figure of a datasheet or a tariff
 * reaches a controller with no code here. An object becomes its fields, in snake case; one that
 * only wraps a table becomes that table. What is not finite becomes null.
 */
final class Fields {
  private static final ClassValue<Map<String, Field>> BY_NAME =
      new ClassValue<>() {
        @Override
        protected Map<String, Field> computeValue(Class<?> type) {
          Map<String, Field> fields = new LinkedHashMap<>();
          for (Field field : type.getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic()) {
              field.setAccessible(true);
              fields.put(
                  field.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT), field);
            }
          }
          return fields;
        }
      };

  private Fields() {}

  static Map<String, @Nullable Object> of(Object object) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();

    for (Map.Entry<String, Field> field : BY_NAME.get(object.getClass()).entrySet()) {
      try {
        fields.put(field.getKey(), tree(field.getValue().get(object)));
      } catch (IllegalAccessException e) {
        throw new IllegalStateException(e);
      }
    }
    return fields;
  }

  static @Nullable Object tree(@Nullable Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number) ? number : null;
    }
    if (value == null
        || value instanceof Number
        || value instanceof Boolean
        || value instanceof String
        || value instanceof double[]
        || value instanceof double[][]
        || value instanceof int[]) {
      return value;
    }
    if (value instanceof Enum<?> constant) {
      return constant.name().toLowerCase(Locale.ROOT);
    }
    if (value instanceof Collection<?> items) {
      return items.stream().map(Fields::tree).toList();
    }
    if (value instanceof Map<?, ?> map) {
      Map<String, @Nullable Object> entries = new LinkedHashMap<>();
      map.forEach((name, entry) -> entries.put(name.toString(), tree(entry)));
      return entries;
    }
    if (value instanceof OptionalDouble number) {
      return tree(number.orElse(Double.NaN));
    }
    if (value instanceof Optional<?> optional) {
      return tree(optional.orElse(null));
    }
    if (value.getClass().getName().startsWith("java.")) {
      return value.toString();
    }
    Map<String, @Nullable Object> fields = of(value);
    return fields.size() == 1 && fields.values().iterator().next() instanceof Map<?, ?> table
        ? table
        : fields;
  }

  /** Each name with the number at its index. */
  static Map<String, @Nullable Object> byName(List<String> names, IntToDoubleFunction numbers) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      values.put(names.get(i), tree(numbers.applyAsDouble(i)));
    }
    return values;
  }
}
