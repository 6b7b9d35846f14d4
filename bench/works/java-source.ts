/** The Java text that generated projects are made of. */

export interface ClassName {
  readonly pkg: string;
  readonly name: string;
}

export interface Service extends ClassName {
  /** The services that this one calls. */
  readonly uses: readonly ClassName[];
  /** Each group adds about 50 lines. */
  readonly methodGroups: number;
  readonly readsConstant: boolean;
  readonly callsLibrary: boolean;
}

export const SUPPORT: ClassName = { pkg: 'com.acme.core', name: 'Support' };
/** A literal in a method of every service. */
export const SERVICE_MESSAGE = 'amount must not be negative';

export function fileOf(root: string, { pkg, name }: ClassName): string {
  return `${root}/${pkg.replaceAll('.', '/')}/${name}.java`;
}

/** Two of the indexes below `index`, one near and one anywhere, the same on every run. */
export function earlier(index: number): number[] {
  if (index === 0) return [];
  const scattered = Math.imul(index, 2654435761) >>> 8;
  return [...new Set([index - 1 - (scattered % Math.min(index, 10)), scattered % index])];
}

export const SUPPORT_SOURCE = `package ${SUPPORT.pkg};

/** Used by every service. */
public final class Support {
    public static final int PAGE_SIZE = 50;

    public static void check(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
`;

function methodGroup(n: number): string {
  return `
    /** Groups the recorded names by their length, leaving out the short ones. */
    public Map<Integer, List<String>> group${n}(int minimum) {
        Map<Integer, List<String>> groups = new TreeMap<>();
        for (String name : names) {
            if (name.length() >= minimum + ${n}) {
                groups.computeIfAbsent(name.length(), length -> new ArrayList<>()).add(name);
            }
        }
        return groups;
    }

    /**
     * Reads an amount.
     *
     * @param text digits, with or without white space around them
     * @return the amount, or the fallback when the text is not a number
     */
    public long parse${n}(String text, long fallback) {
        Support.check(text != null, "text is required");
        try {
            return Long.parseLong(text.trim()) * ${n + 2};
        } catch (NumberFormatException e) {
            names.add(text);
            return fallback;
        }
    }

    /** Describes the first entries, one to a line. */
    public String describe${n}(int limit) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < Math.min(limit, names.size()); i++) {
            switch (i % 3) {
                case 0:
                    text.append("first: ");
                    break;
                case 1:
                    text.append("next: ");
                    break;
                default:
                    text.append(total(i));
            }
            text.append(names.get(i)).append('\\n');
        }
        return text.toString();
    }
`;
}

function imports(classes: readonly string[]): string {
  return classes.map(name => `import ${name};\n`).join('');
}

export function serviceSource(service: Service): string {
  const { pkg, name, uses, methodGroups, readsConstant, callsLibrary } = service;
  const imported = [
    ...[SUPPORT, ...uses].filter(used => used.pkg !== pkg).map(used => `${used.pkg}.${used.name}`),
    ...['ArrayList', 'List', ...(methodGroups > 0 ? ['Map', 'TreeMap'] : [])].map(type => `java.util.${type}`),
    ...(callsLibrary ? ['org.apache.commons.lang3.StringUtils'] : []),
  ];
  const calls = uses.map(
    (_, n) => `        if (delegate${n} != null) {\n            sum += delegate${n}.total(amount / 2);\n        }\n`,
  );
  return `package ${pkg};

${imports(imported)}
/** Keeps a list of names, and adds up amounts with the help of other services. */
public class ${name} {
    private final List<String> names = new ArrayList<>();
${uses.map((used, n) => `    private ${used.name} delegate${n};\n`).join('')}
    public void record(String name) {
        names.add(${callsLibrary ? 'StringUtils.capitalize(name)' : 'name.trim()'});
    }

    public long total(int amount) {
        Support.check(amount >= 0, "${SERVICE_MESSAGE}");
        long sum = Math.min(names.size(), ${readsConstant ? 'Support.PAGE_SIZE' : '100'}) + amount;
${calls.join('')}        return sum;
    }
${Array.from({ length: methodGroups }, (_, n) => methodGroup(n)).join('')}}
`;
}

export function testSource({ pkg, name, methodGroups }: Service): string {
  const tests = (n: number): string => `
    @Test
    public void parsesAnAmount${n}() {
        assertEquals(${n + 2}L, service.parse${n}(" 1 ", 0));
        assertEquals(7L, service.parse${n}("one", 7));
    }

    @Test
    public void groupsAndDescribesNames${n}() {
        service.record("Alexandra");
        assertEquals(1, service.group${n}(1).size());
        assertEquals("first: Alexandra\\n", service.describe${n}(5));
    }
`;
  return `package ${pkg};

${imports(['static org.junit.Assert.assertEquals', 'org.junit.Test'])}
public class ${name}Test {
    private final ${name} service = new ${name}();
${Array.from({ length: methodGroups }, (_, n) => tests(n)).join('')}}
`;
}
