package updatepackage.maven;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import updatepackage.host.SessionFolder;
import updatepackage.wire.Json;
import updatepackage.wire.Request;

/**
 * The maven.ext.class.path that this run of Maven would have without ours. The step asks for it beforehand, and our
 * extension again when Maven starts, since only then are the project and the later steps' variables known.
 */
public final class ExtensionPath {

  static final String PROPERTY = "maven.ext.class.path";
  private static final Pattern DEFINITION = Pattern.compile(
    "(?:^|[\\s=\"]|-D)maven\\.ext\\.class\\.path=(\"[^\"]*\"|[^\\s\"]*)"
  );
  private static final Pattern WORD = Pattern.compile("(?s)(?:-D|--define=)?maven\\.ext\\.class\\.path=(.*)");
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{([^}]*)}");

  private final List<String> ours;
  private final Properties variables;
  private final Path project;
  private String strongest = "";

  /** Ours are the values that the step gave the property. The variables are Maven's. */
  ExtensionPath(List<String> ours, Properties variables) {
    this.ours = ours;
    this.variables = variables;
    project = Paths.get(variables.getProperty("maven.multiModuleProjectDirectory", ""));
    variables.putIfAbsent("session.rootDirectory", project.toString());
  }

  /** Reads Maven's words, and prints the entries that can be known before it starts in the working directory. */
  public static void main(String[] unused) throws IOException {
    List<String> words = Request.read(new BufferedReader(new InputStreamReader(System.in))).all("word");
    int option = Math.max(words.lastIndexOf("-f"), words.lastIndexOf("--file"));
    Path named = Paths.get(option < 0 ? "" : words.get(option + 1)).toAbsolutePath();
    Path top = Files.isRegularFile(named) ? named.getParent() : named;
    Path base = top;
    while (base != null && !Files.isDirectory(base.resolve(".mvn"))) base = base.getParent();
    String project = (base == null ? top : base).toString();
    Properties variables = System.getProperties();
    System.getenv().forEach((name, value) -> variables.put("env." + name, value));
    variables.put("maven.multiModuleProjectDirectory", project);
    variables.put("session.topDirectory", top.toString());

    // Maven's script makes the JVM's flags of these.
    String flags =
      textOf(Paths.get(project, ".mvn/jvm.config")).replaceAll(
        "\\$\\{?MAVEN_PROJECTBASEDIR}?",
        Matcher.quoteReplacement(project)
      ) +
      " " +
      variables.getProperty("env.MAVEN_OPTS", "");
    List<String> entries = new ExtensionPath(new ArrayList<>(), variables).entries(
      definitionsIn(flags),
      System.getenv(),
      words
    );
    entries.removeIf(entry -> entry.contains("${"));
    System.out.write(new Json().with("entries", entries).asLine());
    System.out.flush();
  }

  /** The sources are read from the weakest to the strongest. */
  List<String> entries(List<String> jvmFlags, Map<String, String> environment, List<String> words) throws IOException {
    readProperties("maven-system.properties");
    readWords(jvmFlags);
    readProperties("maven-user.properties", "maven.properties");
    readConfig(textOf(project.resolve(".mvn/maven.config")));
    readWords(definitionsIn(environment.getOrDefault("MAVEN_ARGS", "")));
    readWords(words);
    List<String> entries = new ArrayList<>(Arrays.asList(expanded(strongest).split(File.pathSeparator)));
    // A second copy of ours, as when the command line runs in a job with the Action, would hook each compile twice.
    entries.removeIf(entry -> entry.isEmpty() || new File(entry).getName().equals(SessionFolder.JAR));
    return entries;
  }

  /** Without comments. */
  private static String textOf(Path file) throws IOException {
    byte[] bytes = Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0];
    return new String(bytes, StandardCharsets.UTF_8).replaceAll("(?m)^\\s*#.*", "");
  }

  private void take(String value) {
    if (value != null && !ours.contains(value)) strongest = value;
  }

  /** From Maven 3.9 each line is one argument, so a value runs to the line's end, spaces and all. */
  private void readConfig(String text) {
    boolean hasWords = variables.getProperty("maven.version", "").matches("3\\.[0-8]\\..*");
    readWords(
      definitionsIn(hasWords ? text : text.replace("\"", "").replaceAll("(" + PROPERTY + "=)(.*)", "$1\"$2\""))
    );
  }

  private static List<String> definitionsIn(String text) {
    List<String> words = new ArrayList<>();
    for (Matcher found = DEFINITION.matcher(text); found.find(); ) words.add(
      PROPERTY + "=" + found.group(1).replace("\"", "")
    );
    return words;
  }

  private void readWords(List<String> words) {
    for (String word : words) {
      Matcher found = WORD.matcher(word);
      if (found.matches()) take(found.group(1));
    }
  }

  /** Only Maven 4 reads these, first the user's and then the project's. */
  private void readProperties(String... names) throws IOException {
    if (variables.getProperty("maven.version", "").startsWith("3.")) return;
    for (Path folder : new Path[] {
      Paths.get(variables.getProperty("user.home", ""), ".m2"),
      project.resolve(".mvn"),
    }) {
      for (String name : names) {
        if (!Files.isRegularFile(folder.resolve(name))) continue;
        Properties properties = new Properties();
        try (InputStream in = Files.newInputStream(folder.resolve(name))) {
          properties.load(in);
        }
        take(properties.getProperty(PROPERTY));
      }
    }
  }

  private String expanded(String value) {
    StringBuffer result = new StringBuffer();
    Matcher found = VARIABLE.matcher(value);
    while (found.find()) {
      found.appendReplacement(result, Matcher.quoteReplacement(variables.getProperty(found.group(1), found.group())));
    }
    return found.appendTail(result).toString();
  }
}
