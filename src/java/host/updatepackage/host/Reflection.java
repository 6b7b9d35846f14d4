package updatepackage.host;

import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;

/** For a build tool's own classes, which we cannot link against. Access is no obstacle. */
public final class Reflection {

  public static Field field(Object target, String name) throws NoSuchFieldException {
    for (Class<?> type = target.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!field.getName().equals(name)) continue;
        field.setAccessible(true);
        return field;
      }
    }
    throw new NoSuchFieldException(target.getClass().getName() + "." + name);
  }

  /** Calls the method of this name that takes these arguments. A class as the target stands for its static methods. */
  public static Object call(Object target, String name, Object... arguments) throws ReflectiveOperationException {
    Class<?> start = target instanceof Class ? (Class<?>) target : target.getClass();
    for (Class<?> type = start; type != null; type = type.getSuperclass()) {
      for (Method method : type.getDeclaredMethods()) {
        if (method.getName().equals(name) && opensTo(method, arguments)) return method.invoke(target, arguments);
      }
    }
    throw new NoSuchMethodException(start.getName() + "." + name);
  }

  /** Calls each getter on what the one before gave. */
  public static Object get(Object target, String... getters) throws ReflectiveOperationException {
    for (String getter : getters) target = call(target, getter);
    return target;
  }

  /** For a getter that has had several names. */
  public static Object callAny(Object target, String... names) throws ReflectiveOperationException {
    for (int at = 0; ; at++) {
      try {
        return call(target, names[at]);
      } catch (NoSuchMethodException absent) {
        if (at + 1 == names.length) throw absent;
      }
    }
  }

  public static Object create(Class<?> type, Object... arguments) throws ReflectiveOperationException {
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (opensTo(constructor, arguments)) return constructor.newInstance(arguments);
    }
    throw new NoSuchMethodException(type.getName() + ".<init>");
  }

  private static boolean opensTo(Executable member, Object[] arguments) {
    Class<?>[] types = member.getParameterTypes();
    if (types.length != arguments.length) return false;
    for (int at = 0; at < types.length; at++) {
      Object argument = arguments[at];
      Class<?> boxed = MethodType.methodType(types[at]).wrap().returnType();
      if (argument == null ? types[at].isPrimitive() : !boxed.isInstance(argument)) return false;
    }
    member.setAccessible(true);
    return true;
  }

  /** Throws what the method throws. */
  public static Object forward(Object target, Method method, Object... arguments) throws Throwable {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException failure) {
      throw failure.getCause();
    }
  }

  public static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] { type }, handler));
  }
}
