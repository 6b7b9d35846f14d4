package updatepackage;

import com.google.inject.Module;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.maven.eventspy.EventSpy;
import org.apache.maven.execution.scope.internal.MojoExecutionScope;
import org.apache.maven.execution.scope.internal.MojoExecutionScopeModule;
import org.apache.maven.session.scope.internal.SessionScope;
import org.apache.maven.session.scope.internal.SessionScopeModule;
import org.codehaus.plexus.DefaultPlexusContainer;
import org.codehaus.plexus.classworlds.realm.ClassRealm;
import org.eclipse.sisu.plexus.PlexusAnnotatedBeanModule;
import org.eclipse.sisu.plexus.PlexusBeanModule;
import org.eclipse.sisu.plexus.PlexusXmlBeanModule;
import org.eclipse.sisu.space.BeanScanning;
import org.eclipse.sisu.space.ClassSpace;
import org.eclipse.sisu.space.URLClassSpace;

/**
 * Maven takes one maven.ext.class.path, and ours in MAVEN_ARGS beats one that a later step puts into MAVEN_OPTS. This
 * loads that one's entries before the build starts.
 */
public final class DisplacedExtensions implements EventSpy {
  private static final String DEFINITION = "-Dmaven.ext.class.path=";

  /** Maven has made its list of spies by now, so these hear from us. */
  private List<EventSpy> spies = new ArrayList<>();

  @Override
  public void init(Context context) throws Exception {
    try {
      spies = load(context.getData());
    } catch (Exception | LinkageError failure) {
      BuildLog.complain(
          System.getProperty("user.dir"),
          "The maven.ext.class.path in MAVEN_OPTS was not loaded (" + failure + "). Set it before the update-package step.");
    }
    for (EventSpy spy : spies) spy.init(context);
  }

  @Override
  public void onEvent(Object event) throws Exception {
    for (EventSpy spy : spies) spy.onEvent(event);
  }

  @Override
  public void close() throws Exception {
    for (EventSpy spy : spies) spy.close();
  }

  /** Returns the new spies. */
  private static List<EventSpy> load(Map<String, Object> context) throws Exception {
    if (!String.valueOf(System.getenv("MAVEN_ARGS")).contains(DEFINITION)) return new ArrayList<>();
    DefaultPlexusContainer container = (DefaultPlexusContainer) context.get("plexus");
    ClassRealm realm = container.getContainerRealm();
    List<URL> missing = givenToJvm();
    missing.removeAll(Arrays.asList(realm.getURLs()));
    if (missing.isEmpty()) return new ArrayList<>();

    List<EventSpy> known = new ArrayList<>(container.lookupList(EventSpy.class));
    missing.forEach(realm::addURL);
    container.addPlexusInjector(
        scannersOf(missing, realm, container.getContext().getContextData()),
        moduleFor(container.lookup(SessionScope.class), SessionScopeModule.class),
        moduleFor(container.lookup(MojoExecutionScope.class), MojoExecutionScopeModule.class));
    List<EventSpy> spies = new ArrayList<>(container.lookupList(EventSpy.class));
    spies.removeAll(known);
    return spies;
  }

  /** From the flags, since Maven has overwritten the system property. */
  private static List<URL> givenToJvm() throws IOException {
    String last = "";
    for (String flag : MavenJvm.flags()) if (flag.startsWith(DEFINITION)) last = flag.substring(DEFINITION.length());
    List<URL> entries = new ArrayList<>();
    for (String entry : last.split(File.pathSeparator)) {
      // A second copy of ours, as when the command line runs in a job with the Action, would hook each compile twice.
      if (entry.isEmpty() || entry.endsWith(SessionFolder.JAR)) continue;
      entries.add(new File(entry).getAbsoluteFile().toURI().toURL());
    }
    return entries;
  }

  private static List<PlexusBeanModule> scannersOf(List<URL> entries, ClassRealm realm, Map<?, ?> variables) {
    ClassSpace part = new URLClassSpace(realm, entries.toArray(new URL[0]));
    // Lookups see only the components whose origin has the name of a realm that they know.
    ClassSpace named =
        Reflection.proxy(
            ClassSpace.class,
            (self, method, arguments) ->
                method.getName().equals("toString") ? realm.toString() : Reflection.forward(part, method, arguments));
    return Arrays.asList(
        new PlexusXmlBeanModule(named, variables), new PlexusAnnotatedBeanModule(named, variables, BeanScanning.INDEX));
  }

  /** The one constructor that Maven 3 and 4 share is not public in both. */
  private static Module moduleFor(Object scope, Class<? extends Module> type) throws ReflectiveOperationException {
    Constructor<? extends Module> constructor = type.getDeclaredConstructor(scope.getClass());
    constructor.setAccessible(true);
    return constructor.newInstance(scope);
  }
}
