/** Undefined when only the real preprocessor can tell. */
type Truth = boolean | undefined;

/** Macros that the compiler or our headers may define. */
const BEYOND_US = /^(__(GNUC|clang|cplusplus|STDC|wasm|WASMCRT|has_|SIZE|INT|LONG|BYTE_ORDER))/;

const and = (left: Truth, right: Truth): Truth => (left === false || right === false ? false : left && right);
const not = (value: Truth): Truth => (value === undefined ? undefined : !value);
const or = (left: Truth, right: Truth): Truth => not(and(not(left), not(right)));

/** Follows #if and its kin well enough to tell that `#ifdef _WIN32` guards code which is never compiled. */
export class Conditions {
  private readonly levels: { isActive: Truth; wasTaken: Truth }[] = [];
  private readonly macros = new Map<string, Truth>();

  constructor(defined: Iterable<string>) {
    for (const name of defined) this.macros.set(name, true);
  }

  get isActive(): Truth {
    return this.levels.reduce<Truth>((all, level) => and(all, level.isActive), true);
  }

  isDefined(name: string): Truth {
    return this.macros.has(name) ? this.macros.get(name) : BEYOND_US.test(name) ? undefined : false;
  }

  follow(directive: string, rest: string): void {
    const name = /\w+/.exec(rest)?.[0] ?? '';
    if (directive === 'define' || directive === 'undef') {
      const { isActive } = this;
      if (isActive !== false) this.macros.set(name, isActive && directive === 'define');
    } else if (directive === 'endif') {
      this.levels.pop();
    } else if (/^(else|(el)?if(n?def)?)$/.test(directive)) {
      const wasTaken = directive.startsWith('el') ? this.levels.pop()?.wasTaken : false;
      const holds = this.test(directive, name, rest);
      this.levels.push({ isActive: and(not(wasTaken), holds), wasTaken: or(wasTaken, holds) });
    }
  }

  private test(directive: string, name: string, expression: string): Truth {
    if (directive === 'else') return true;
    if (directive.endsWith('ndef')) return not(this.isDefined(name));
    if (directive.endsWith('def')) return this.isDefined(name);
    const tokens = expression.replace(/defined\s*\(\s*(\w+)\s*\)/g, 'defined $1').match(/\w+|&&|\|\||!=|\S/g) ?? [];
    const value = this.either(tokens);
    return tokens.length === 0 ? value : undefined;
  }

  private either(tokens: string[]): Truth {
    let value = this.both(tokens);
    while (take(tokens, '||')) value = or(value, this.both(tokens));
    return value;
  }

  private both(tokens: string[]): Truth {
    let value = this.single(tokens);
    while (take(tokens, '&&')) value = and(value, this.single(tokens));
    return value;
  }

  private single(tokens: string[]): Truth {
    if (take(tokens, '!')) return not(this.single(tokens));
    if (take(tokens, 'defined')) return this.isDefined(tokens.shift() ?? '');
    if (take(tokens, '(')) {
      const value = this.either(tokens);
      return take(tokens, ')') ? value : undefined;
    }
    const word = tokens.shift() ?? '';
    if (/^\d+$/.test(word)) return Number(word) !== 0;
    return this.isDefined(word) === false ? false : undefined;
  }
}

function take(tokens: string[], wanted: string): boolean {
  return tokens[0] === wanted && tokens.shift() !== undefined;
}
