package org.thermohedge.memory;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Turns a record into a tree that JSON can hold, and back. A component may be a number, a flag,
 * text, an instant, an array of doubles, a memory, a record, or a list or map of those.
 *
 * <p>Jackson's mapper does the same, but it takes a quarter of a second to start, which every live
 * plan would pay.
 */
final class RecordTree {
  private RecordTree() {}

  /** JSON has no NaN or infinity, so those become text. */
  static Object of(Object value) {
    if (value instanceof Number number) {
      return Double.isFinite(number.doubleValue())
          ? (Object) number.doubleValue()
          : number.toString();
    }
    if (value instanceof double[] numbers) {
      return Arrays.stream(numbers).mapToObj(RecordTree::of).toList();
    }
    if (value instanceof List<?> items) {
      return items.stream().map(RecordTree::of).toList();
    }
    if (value instanceof Memory memory) {
      return memory.tree();
    }
    if (value instanceof Map<?, ?> || value instanceof Record) {
      Map<String, Object> fields = new TreeMap<>();
      (value instanceof Map<?, ?> map ? map : components(value))
          .forEach((name, field) -> fields.put(name.toString(), of(field)));
      return fields;
    }
    return value instanceof Boolean ? value : value.toString();
  }

  private static Map<String, Object> components(Object record) {
    Map<String, Object> fields = new TreeMap<>();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      Method accessor = component.getAccessor();
      accessor.setAccessible(true);
      try {
        Object field = accessor.invoke(record);
        if (field != null) {
          fields.put(key(component), field);
        }
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(component + " cannot be read", e);
      }
    }
    return fields;
  }

  static <R> R record(Map<?, ?> fields, Class<R> type) {
    RecordComponent[] components = type.getRecordComponents();
    Object[] values = new Object[components.length];
    for (int i = 0; i < values.length; i++) {
      Object field = fields.get(key(components[i]));
      values[i] =
          field == null
              ? absent(components[i].getType())
              : read(field, components[i].getGenericType());
    }
    try {
      Constructor<R> constructor =
          type.getDeclaredConstructor(
              Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(type + " cannot be made of " + fields.keySet(), e);
    }
  }

  private static Object read(Object tree, Type declared) {
    if (declared instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      Type item = arguments[arguments.length - 1];
      if (tree instanceof Map<?, ?> map) {
        Map<Object, Object> values = new TreeMap<>();
        map.forEach((name, value) -> values.put(name, read(value, item)));
        return values;
      }
      return ((List<?>) tree).stream().map(value -> read(value, item)).toList();
    }
    Class<?> type = (Class<?>) declared;
    if (tree instanceof Map<?, ?> fields) {
      return type == Memory.class ? Memory.ofTree(fields) : record(fields, type);
    }
    if (tree instanceof List<?> numbers) {
      return numbers.stream().mapToDouble(RecordTree::number).toArray();
    }
    if (type == int.class) {
      return (int) number(tree);
    }
    if (type == long.class) {
      return (long) number(tree);
    }
    if (type == double.class || type == Double.class) {
      return number(tree);
    }
    return type == Instant.class ? Instant.parse(tree.toString()) : tree;
  }

  private static double number(Object tree) {
    return tree instanceof Number number
        ? number.doubleValue()
        : Double.parseDouble(tree.toString());
  }

  private static @Nullable Object absent(Class<?> type) {
    if (type.isPrimitive()) {
      return type == boolean.class ? false : read(0, type);
    }
    return type == List.class ? List.of() : type == Map.class ? Map.of() : null;
  }

  private static String key(RecordComponent component) {
    StringBuilder key = new StringBuilder();
    for (char letter : component.getName().toCharArray()) {
      key.append(Character.isUpperCase(letter) ? "_" : "").append(Character.toLowerCase(letter));
    }
    return key.toString();
  }
}
