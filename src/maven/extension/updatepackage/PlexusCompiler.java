package updatepackage;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Maven's own compiler with the configuration of one compile. Its own code makes arguments and reads messages. */
final class PlexusCompiler {
  private static final String JAVAC = "org.codehaus.plexus.compiler.javac.JavacCompiler";
  private static final String MESSAGE = "org.codehaus.plexus.compiler.CompilerMessage";

  private final Object compiler;
  private final Method performCompile;
  private final Object configuration;

  PlexusCompiler(Object compiler, Method performCompile, Object configuration) {
    this.compiler = compiler;
    this.performCompile = performCompile;
    this.configuration = configuration;
  }

  Object compile() throws Throwable {
    return Reflection.forward(compiler, performCompile, new Object[] {configuration});
  }

  List<File> outputFolders() throws ReflectiveOperationException {
    List<File> folders = new ArrayList<>();
    folders.add(new File((String) setting("getOutputLocation")));
    Object generated = setting("getGeneratedSourcesDirectory");
    if (generated != null) folders.add((File) generated);
    return folders;
  }

  Json describe() throws IOException, ReflectiveOperationException {
    Json described = new Json().with("outputDir", outputFolders().get(0).getAbsolutePath());
    if (!compiler.getClass().getName().equals(JAVAC)) return described;
    String[] words = (String[]) Reflection.call(compiler, "createCommandLine", configuration);
    Json javac = new Json()
        .with("sources", Arrays.asList((String[]) Reflection.call(compiler, "getSourceFiles", configuration)))
        .with("words", Arrays.asList(words))
        .with("charset", setting("getSourceEncoding"))
        .with("avoidsToolApi", setting("isForceJavacCompilerUse"));
    if ((Boolean) setting("isFork")) javac.with("fork", describeFork(words));
    return described.with("javac", javac);
  }

  private Json describeFork(String[] words) throws IOException, ReflectiveOperationException {
    Json fork = new Json()
        .with("executable", executable())
        .with("maxmem", setting("getMaxmem"))
        .with("meminitial", setting("getMeminitial"))
        .with("customArguments", ((Map<?, ?>) setting("getCustomCompilerArgumentsAsMap")).keySet());
    // How it quotes differs between versions, and decides what javac receives.
    File file = (File) Reflection.call(compiler, "createFileWithArguments", words, System.getProperty("java.io.tmpdir"));
    fork.with("argumentFile", new String(Files.readAllBytes(file.toPath()), Charset.defaultCharset()));
    Files.delete(file.toPath());
    return fork;
  }

  private Object executable() throws ReflectiveOperationException {
    String named = (String) setting("getExecutable");
    if (named != null && !named.isEmpty()) return named;
    try {
      return Reflection.call(compiler, "getJavacExecutable");
    } catch (InvocationTargetException notFound) {
      return "javac";
    }
  }

  private Object setting(String getter) throws ReflectiveOperationException {
    return Reflection.call(configuration, getter);
  }

  /** Messages come as javac's printed text, or one by one. */
  Object resultOf(Request order) throws ReflectiveOperationException {
    int exitCode = Integer.parseInt(order.one("exit-code"));
    List<Object> messages = new ArrayList<>();
    for (String output : order.all("output")) {
      BufferedReader lines = new BufferedReader(new StringReader(output));
      messages.addAll((List<?>) Reflection.call(compiler, "parseModernStream", exitCode, lines));
    }
    for (int index = 0; index < order.all("text").size(); index++) messages.add(messageOf(order, index));
    return performCompile.getReturnType().getConstructor(boolean.class, List.class).newInstance(exitCode == 0, messages);
  }

  private Object messageOf(Request order, int index) throws ReflectiveOperationException {
    ClassLoader loader = performCompile.getReturnType().getClassLoader();
    Class<?> kinds = loader.loadClass(MESSAGE + "$Kind");
    Constructor<?> constructor =
        loader
            .loadClass(MESSAGE)
            .getConstructor(String.class, kinds, int.class, int.class, int.class, int.class, String.class);
    String file = order.all("file").get(index);
    Object kind = kinds.getField(order.all("level").get(index)).get(null);
    int line = Integer.parseInt(order.all("line").get(index));
    int column = Integer.parseInt(order.all("column").get(index));
    return constructor.newInstance(
        file.isEmpty() ? null : file, kind, line, column, line, column, order.all("text").get(index));
  }
}
