import { type Annotation, readAnnotationAttribute, readElementValue } from './annotations.js';
import { ClassReader, isMalformed, MalformedClassError } from './reader.js';

export const ACC = {
  public: 0x1,
  private: 0x2,
  static: 0x8,
  bridge: 0x40,
  interface: 0x200,
  abstract: 0x400,
  synthetic: 0x1000,
  annotation: 0x2000,
  enum: 0x4000,
} as const;

/** JDK 27's. In a later format, an attribute that is not read here may matter to javac. */
const NEWEST_KNOWN_MAJOR = 71;
const IRRELEVANT = new Set(['BootstrapMethods', 'NestHost', 'NestMembers', 'SourceDebugExtension']);
const INVOKESPECIAL = 0xb7;

export interface Declaration {
  name: string;
  flags: number;
  signature: string;
  deprecated: boolean;
  annotations: Annotation[];
}

export interface Member extends Declaration {
  descriptor: string;
  constant: string;
  exceptions: string[];
  defaultValue: string;
  /** Names and flags, from the MethodParameters attribute. */
  parameters: string;
  hasVariableNames: boolean;
  /** The same from the debug information, which javac reads when there are processors. */
  debugParameters: string;
  hasAnnotatedCode: boolean;
  /** Its last act is to call an inherited method. Meaningful for a bridge. */
  endsInSuperCall: boolean;
}

export interface NestedClass {
  readonly name: string;
  readonly outer: string | undefined;
  readonly simpleName: string | undefined;
  readonly flags: number;
}

export interface ClassFile extends Declaration {
  version: string;
  superclass: string | undefined;
  interfaces: string[];
  readonly fields: readonly Member[];
  readonly methods: readonly Member[];
  nested: NestedClass[];
  permitted: string[];
  components: Member[] | undefined;
  sourceFile: string | undefined;
  hasUnknownParts: boolean;
}

/** Whether the bytes claim a format that is read in full here. */
export function hasKnownFormat(bytes: Buffer): boolean {
  return bytes.length > 8 && bytes.readUInt16BE(6) <= NEWEST_KNOWN_MAJOR;
}

type AttributeVisitor = (attribute: string, reader: ClassReader) => void;

/** Undefined when the bytes are not a class file that can be read. The visitor may read the class's other attributes. */
export function parseClassFile(bytes: Buffer, visitOther?: AttributeVisitor): ClassFile | undefined {
  try {
    return new ClassParser(new ClassReader(bytes)).parse(visitOther);
  } catch (error) {
    if (isMalformed(error)) return undefined;
    throw error;
  }
}

class ClassParser {
  private hasUnknownParts = false;

  constructor(private readonly reader: ClassReader) {}

  parse(visitOther?: AttributeVisitor): ClassFile {
    const { reader } = this;
    const file: ClassFile = {
      version: reader.version,
      flags: reader.u2(),
      name: reader.className(),
      superclass: reader.optionalClassName(),
      interfaces: reader.list(() => reader.className()),
      fields: reader.list(() => this.member(reader.u2())),
      methods: reader.list(() => this.member(reader.u2())),
      signature: '',
      deprecated: false,
      annotations: [],
      nested: [],
      permitted: [],
      components: undefined,
      sourceFile: undefined,
      hasUnknownParts: false,
    };
    reader.attributes(attribute => {
      if (attribute === 'InnerClasses') file.nested = reader.list(() => this.nestedClass());
      else if (attribute === 'PermittedSubclasses') file.permitted = reader.list(() => reader.className());
      else if (attribute === 'Record') file.components = reader.list(() => this.member(0));
      else if (attribute === 'SourceFile') file.sourceFile = reader.text();
      else if (attribute !== 'EnclosingMethod') this.commonAttribute(attribute, file);
      visitOther?.(attribute, reader);
    });
    if (reader.position !== reader.bytes.length) throw new MalformedClassError('bytes after the end');
    file.hasUnknownParts = this.hasUnknownParts;
    return file;
  }

  private nestedClass(): NestedClass {
    const { reader } = this;
    const name = reader.className();
    return { name, outer: reader.optionalClassName(), simpleName: reader.optionalText(), flags: reader.u2() };
  }

  private member(flags: number): Member {
    const { reader } = this;
    const member: Member = {
      flags,
      name: reader.text(),
      descriptor: reader.text(),
      signature: '',
      deprecated: false,
      annotations: [],
      constant: '',
      exceptions: [],
      defaultValue: '',
      parameters: '',
      hasVariableNames: false,
      debugParameters: '',
      hasAnnotatedCode: false,
      endsInSuperCall: false,
    };
    reader.attributes(attribute => {
      if (attribute === 'Code') this.code(member);
      else if (attribute === 'ConstantValue') member.constant = reader.constant();
      else if (attribute === 'Exceptions') member.exceptions = reader.list(() => reader.className());
      else if (attribute === 'AnnotationDefault') member.defaultValue = readElementValue(reader, []);
      else if (attribute === 'MethodParameters') {
        member.parameters = reader.list(() => `${reader.optionalText() ?? ''}/${reader.u2()}`, reader.u1()).join();
      } else this.commonAttribute(attribute, member);
    });
    return member;
  }

  private code(member: Member): void {
    const { reader } = this;
    reader.position += 4;
    const length = reader.u4();
    reader.position += length;
    member.endsInSuperCall = length >= 4 && reader.bytes[reader.position - 4] === INVOKESPECIAL;
    const handlers = reader.u2();
    reader.position += 8 * handlers;
    reader.attributes(attribute => {
      if (attribute.endsWith('TypeAnnotations')) member.hasAnnotatedCode = true;
      if (attribute !== 'LocalVariableTable') return;
      member.hasVariableNames = true;
      for (let variables = reader.u2(); variables > 0; variables--) {
        const next = reader.position + 10;
        const isParameter = reader.u2() === 0;
        reader.position += 2;
        if (isParameter) member.debugParameters += ` ${reader.text()}`;
        reader.position = next;
      }
    });
  }

  private commonAttribute(attribute: string, declaration: Declaration): void {
    if (attribute === 'Signature') declaration.signature = this.reader.text();
    else if (attribute === 'Deprecated') declaration.deprecated = true;
    else if (attribute === 'Synthetic') declaration.flags |= ACC.synthetic;
    else {
      const annotations = readAnnotationAttribute(this.reader, attribute);
      if (annotations) declaration.annotations.push(...annotations);
      else if (this.reader.major > NEWEST_KNOWN_MAJOR && !IRRELEVANT.has(attribute)) this.hasUnknownParts = true;
    }
  }
}
