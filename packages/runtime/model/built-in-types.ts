// Every built-in type. The linker treats a type as present in a program exactly when its constant is
// reachable, and links that type's methods only then.
import { Type } from "./type.js";

function builtIn(path: string, parent?: Type): Type {
  return new Type(`Sidef::${path}`, parent ? [parent] : []);
}

export const ObjectType = /* @__PURE__ */ builtIn("Object::Object");
export const BoolType = /* @__PURE__ */ builtIn("Types::Bool::Bool", ObjectType);
export const NullType = /* @__PURE__ */ builtIn("Types::Null::Null", ObjectType);
export const NumberType = /* @__PURE__ */ builtIn("Types::Number::Number", ObjectType);
export const StringType = /* @__PURE__ */ builtIn("Types::String::String", ObjectType);
export const ArrayType = /* @__PURE__ */ builtIn("Types::Array::Array", ObjectType);
export const HashType = /* @__PURE__ */ builtIn("Types::Hash::Hash", ObjectType);
export const BlockType = /* @__PURE__ */ builtIn("Types::Block::Block", ObjectType);
export const ForkType = /* @__PURE__ */ builtIn("Types::Block::Fork", ObjectType);
export const PairType = /* @__PURE__ */ builtIn("Types::Array::Pair", ArrayType);
export const VectorType = /* @__PURE__ */ builtIn("Types::Array::Vector", ArrayType);
export const MatrixType = /* @__PURE__ */ builtIn("Types::Array::Matrix", ArrayType);
export const SetType = /* @__PURE__ */ builtIn("Types::Set::Set", HashType);
export const BagType = /* @__PURE__ */ builtIn("Types::Set::Bag", SetType);
export const NamedParamType = /* @__PURE__ */ builtIn("Variable::NamedParam", ObjectType);
export const GetOptType = /* @__PURE__ */ builtIn("Variable::GetOpt");
export const RangeType = /* @__PURE__ */ builtIn("Types::Range::Range", ObjectType);
export const RangeNumberType = /* @__PURE__ */ builtIn("Types::Range::RangeNumber", RangeType);
export const RangeStringType = /* @__PURE__ */ builtIn("Types::Range::RangeString", RangeType);
export const RegexType = /* @__PURE__ */ builtIn("Types::Regex::Regex", ObjectType);
export const MatchType = /* @__PURE__ */ builtIn("Types::Regex::Match", ObjectType);
export const ComplexType = /* @__PURE__ */ builtIn("Types::Number::Complex", NumberType);
export const FractionType = /* @__PURE__ */ builtIn("Types::Number::Fraction", NumberType);
export const ModType = /* @__PURE__ */ builtIn("Types::Number::Mod", NumberType);
export const GaussType = /* @__PURE__ */ builtIn("Types::Number::Gauss", NumberType);
export const QuadraticType = /* @__PURE__ */ builtIn("Types::Number::Quadratic", NumberType);
export const QuaternionType = /* @__PURE__ */ builtIn("Types::Number::Quaternion", NumberType);
export const PolynomialType = /* @__PURE__ */ builtIn("Types::Number::Polynomial", NumberType);
export const PolynomialModType = /* @__PURE__ */ builtIn("Types::Number::PolynomialMod", PolynomialType);
export const MathType = /* @__PURE__ */ builtIn("Math::Math", ObjectType);
export const LazyType = /* @__PURE__ */ builtIn("Object::Lazy");
export const LazyMethodType = /* @__PURE__ */ builtIn("Object::LazyMethod", ObjectType);
export const EnumeratorType = /* @__PURE__ */ builtIn("Object::Enumerator");
export const TimeType = /* @__PURE__ */ builtIn("Time::Time", ObjectType);
export const DateType = /* @__PURE__ */ builtIn("Time::Date", ObjectType);
export const FileType = /* @__PURE__ */ builtIn("Types::Glob::File", StringType);
export const DirType = /* @__PURE__ */ builtIn("Types::Glob::Dir", FileType);
export const FileHandleType = /* @__PURE__ */ builtIn("Types::Glob::FileHandle", ObjectType);
export const DirHandleType = /* @__PURE__ */ builtIn("Types::Glob::DirHandle", ObjectType);
export const StatType = /* @__PURE__ */ builtIn("Types::Glob::Stat", ObjectType);
export const PipeType = /* @__PURE__ */ builtIn("Types::Glob::Pipe", ObjectType);
export const BacktickType = /* @__PURE__ */ builtIn("Types::Glob::Backtick", ObjectType);
export const SocketType = /* @__PURE__ */ builtIn("Types::Glob::Socket", ObjectType);
export const SocketHandleType = /* @__PURE__ */ builtIn("Types::Glob::SocketHandle", FileHandleType);
export const SysType = /* @__PURE__ */ builtIn("Sys::Sys", ObjectType);
export const SigType = /* @__PURE__ */ builtIn("Sys::Sig");
export const PerlType = /* @__PURE__ */ builtIn("Types::Perl::Perl", ObjectType);
export const RefType = /* @__PURE__ */ new Type("REF");
export const SidefType = /* @__PURE__ */ new Type("Sidef");
export const JavaScriptType = /* @__PURE__ */ new Type("JavaScript");
export const PerlModuleType = /* @__PURE__ */ new Type("PerlModule");
