//! Indented JSON, laid out as serde_json lays it out.
//!
//! A review is megabytes of short names. serde_json cannot start at a depth, and takes twice as
//! long, since it copies each indent, quote and key on its own and looks through even a field's
//! name for escapes. Text that does need an escape is still left to it.

use std::fmt::{self, Display, Error, Write};

use serde::Serialize;
use serde::ser::{Impossible, SerializeMap, SerializeSeq, SerializeStruct, Serializer};

/// A line's end and the spaces for more levels than any report has.
const NEW_LINE: &str = "\n                               ";

pub(super) struct Indented<'a> {
    out: &'a mut String,
    depth: usize,
    /// Whether the innermost open array or object has a member yet.
    has_member: bool,
}

impl<'a> Indented<'a> {
    pub(super) fn at(depth: usize, out: &'a mut String) -> Self {
        Self { out, depth, has_member: false }
    }

    fn word(&mut self, word: &str) -> fmt::Result {
        self.out.write_str(word)
    }

    #[inline]
    fn new_line(&mut self) {
        // A copy of fixed length is much faster than one of the right length.
        let end = self.out.len() + 1 + 2 * self.depth;
        self.out.push_str(NEW_LINE);
        self.out.truncate(end);
    }

    #[inline]
    fn open(&mut self, bracket: char) -> Result<&mut Self, Error> {
        (self.depth, self.has_member) = (self.depth + 1, false);
        self.out.push(bracket);
        Ok(self)
    }

    #[inline]
    fn start_member(&mut self) {
        if std::mem::replace(&mut self.has_member, true) {
            self.out.push(',');
        }
        self.new_line();
    }

    fn close(&mut self, bracket: char) -> fmt::Result {
        self.depth -= 1;
        // What is closed is itself a member of whatever is around it.
        if std::mem::replace(&mut self.has_member, true) {
            self.new_line();
        }
        self.out.write_char(bracket)
    }

    /// Writes the text since `start` again, as a string with escapes.
    #[cold]
    fn escape_since(&mut self, start: usize) -> fmt::Result {
        let text = self.out.split_off(start + 1);
        self.out.truncate(start);
        self.word(&serde_json::to_string(&text).map_err(|_| Error)?)
    }

    #[inline]
    fn string(&mut self, write: impl FnOnce(&mut String) -> fmt::Result) -> fmt::Result {
        let start = self.out.len();
        self.out.push('"');
        write(self.out)?;
        if needs_escapes(&self.out.as_bytes()[start + 1..]) {
            return self.escape_since(start);
        }
        self.out.write_char('"')
    }
}

/// Without an early exit, many bytes are tested at once.
#[inline]
fn needs_escapes(text: &[u8]) -> bool {
    text.iter().fold(false, |found, &byte| found | (byte < b' ') | (byte == b'"') | (byte == b'\\'))
}

/// The methods for each type of integer.
macro_rules! integers {
    ($($method:ident $integer:ty),*) => {$(
        fn $method(self, number: $integer) -> fmt::Result {
            self.word(itoa::Buffer::new().format(number))
        }
    )*};
}

/// The methods for the shapes of data that no output has.
macro_rules! unused {
    ($($method:ident($($argument:ty),*) -> $made:ty;)*) => {$(
        fn $method(self, $(_: $argument),*) -> Result<$made, Error> {
            Err(Error)
        }
    )*};
}

type Never = Impossible<(), Error>;

impl Serializer for &mut Indented<'_> {
    type Ok = ();
    type Error = Error;
    type SerializeSeq = Self;
    type SerializeMap = Self;
    type SerializeStruct = Self;
    type SerializeTuple = Never;
    type SerializeTupleStruct = Never;
    type SerializeTupleVariant = Never;
    type SerializeStructVariant = Never;

    integers!(serialize_i8 i8, serialize_i16 i16, serialize_i32 i32, serialize_i64 i64);
    integers!(serialize_u8 u8, serialize_u16 u16, serialize_u32 u32, serialize_u64 u64);

    unused! {
        serialize_f32(f32) -> ();
        serialize_char(char) -> ();
        serialize_bytes(&[u8]) -> ();
        serialize_unit_struct(&str) -> ();
        serialize_unit_variant(&str, u32, &str) -> ();
        serialize_tuple(usize) -> Never;
        serialize_tuple_struct(&str, usize) -> Never;
        serialize_tuple_variant(&str, u32, &str, usize) -> Never;
        serialize_struct_variant(&str, u32, &str, usize) -> Never;
    }

    fn serialize_newtype_variant<T: ?Sized>(self, _: &str, _: u32, _: &str, _: &T) -> fmt::Result {
        Err(Error)
    }

    fn serialize_bool(self, on: bool) -> fmt::Result {
        self.word(if on { "true" } else { "false" })
    }

    fn serialize_f64(self, number: f64) -> fmt::Result {
        if number.is_finite() {
            self.word(zmij::Buffer::new().format_finite(number))
        } else {
            self.serialize_unit()
        }
    }

    #[inline]
    fn serialize_str(self, text: &str) -> fmt::Result {
        self.string(|out| out.write_str(text))
    }

    fn collect_str<T: Display + ?Sized>(self, text: &T) -> fmt::Result {
        self.string(|out| write!(out, "{text}"))
    }

    fn serialize_unit(self) -> fmt::Result {
        self.word("null")
    }

    fn serialize_none(self) -> fmt::Result {
        self.serialize_unit()
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> fmt::Result {
        value.serialize(self)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, _: &str, value: &T) -> fmt::Result {
        value.serialize(self)
    }

    fn serialize_seq(self, _: Option<usize>) -> Result<Self, Error> {
        self.open('[')
    }

    fn serialize_map(self, _: Option<usize>) -> Result<Self, Error> {
        self.open('{')
    }

    fn serialize_struct(self, _: &str, _: usize) -> Result<Self, Error> {
        self.open('{')
    }
}

impl SerializeSeq for &mut Indented<'_> {
    type Ok = ();
    type Error = Error;

    fn serialize_element<T: Serialize + ?Sized>(&mut self, value: &T) -> fmt::Result {
        self.start_member();
        value.serialize(&mut **self)
    }

    fn end(self) -> fmt::Result {
        self.close(']')
    }
}

impl SerializeMap for &mut Indented<'_> {
    type Ok = ();
    type Error = Error;

    #[inline]
    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> fmt::Result {
        self.start_member();
        key.serialize(&mut **self)?;
        self.word(": ")
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> fmt::Result {
        value.serialize(&mut **self)
    }

    fn end(self) -> fmt::Result {
        self.close('}')
    }
}

impl SerializeStruct for &mut Indented<'_> {
    type Ok = ();
    type Error = Error;

    #[inline(always)]
    fn serialize_field<T: Serialize + ?Sized>(
        &mut self,
        name: &'static str,
        value: &T,
    ) -> fmt::Result {
        self.start_member();
        self.out.push('"');
        self.out.push_str(name);
        self.out.push_str("\": ");
        value.serialize(&mut **self)
    }

    fn end(self) -> fmt::Result {
        self.close('}')
    }
}
