// The end of the module `filled`: printf for display codes. It has no `use`, which would tie it to
// an edition. The generator writes COLUMN_COUNT, PLAIN and FORMATS above it.

/// One page of a message, ready for the glass.
pub struct Page<'a> {
    /// Into `tables::BANKS`. The second is for the lower controller of a 40x4.
    pub banks: [usize; 2],
    codes: &'a [u8],
}

impl<'a> Page<'a> {
    /// As display codes.
    pub fn rows(&self) -> impl Iterator<Item = &'a [u8]> {
        self.codes.split(|&code| code == b'\n')
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The message has no such language, page or form.
    NoSuchPage,
    BufferTooSmall,
    /// A value makes its row longer than the display's.
    RowTooLong,
    /// A character that the display lacks at its own code, code 0A, or a negative number for an
    /// unsigned placeholder.
    BadValue,
}

/// What `%s` takes: a string of the ASCII that the display has, or bytes, which are display codes.
pub trait Text {
    fn codes(&self) -> Result<&[u8], Error>;
}

impl Text for &str {
    fn codes(&self) -> Result<&[u8], Error> {
        plain(self.as_bytes())
    }
}

impl Text for &[u8] {
    fn codes(&self) -> Result<&[u8], Error> {
        Ok(self)
    }
}

impl<const N: usize> Text for &[u8; N] {
    fn codes(&self) -> Result<&[u8], Error> {
        Ok(&self[..])
    }
}

fn plain(text: &[u8]) -> Result<&[u8], Error> {
    if text.iter().all(|code| PLAIN.as_bytes().contains(code)) {
        Ok(text)
    } else {
        Err(Error::BadValue)
    }
}

fn fill<'a>(
    buffer: &'a mut [u8],
    id: usize,
    language: usize,
    page: usize,
    values: &[&dyn Value],
) -> Result<Page<'a>, Error> {
    let pages = super::tables::BY_ID[id].get(language);
    let pages = pages.ok_or(Error::NoSuchPage)?;
    let wanted = pages.get(page).ok_or(Error::NoSuchPage)?;
    let mut values = Values { values, taken: 0 };
    // Earlier pages have had their share of the values.
    for mut row in pages[..page].iter().flat_map(|p| p.rows).copied() {
        while let Some(code) = take(&mut row, |_| true) {
            if code == b'%' && FORMATS.contains(&id) && take(&mut row, |c| c == b'%').is_none() {
                Field::parse(&mut row, &mut values)?;
            }
        }
    }
    let mut out = Output::new(buffer, COLUMN_COUNT);
    for (y, mut row) in wanted.rows.iter().copied().enumerate() {
        if y > 0 {
            out.end_row()?;
        }
        while let Some(code) = take(&mut row, |_| true) {
            if code == b'%' && FORMATS.contains(&id) && take(&mut row, |c| c == b'%').is_none() {
                let (field, value) = Field::parse(&mut row, &mut values)?;
                value.write(&field, &mut out)?;
            } else {
                out.put(&[code])?;
            }
        }
    }
    let (banks, length) = (wanted.banks, out.length);
    let codes = &buffer[..length];
    Ok(Page { banks, codes })
}

struct Output<'a> {
    buffer: &'a mut [u8],
    length: usize,
    row_start: usize,
    columns: usize,
}

impl<'a> Output<'a> {
    fn new(buffer: &'a mut [u8], columns: usize) -> Self {
        Output {
            buffer,
            length: 0,
            row_start: 0,
            columns,
        }
    }

    fn written(&self) -> &[u8] {
        &self.buffer[..self.length]
    }

    fn push(&mut self, code: u8) -> Result<(), Error> {
        let place = self.buffer.get_mut(self.length);
        *place.ok_or(Error::BufferTooSmall)? = code;
        self.length += 1;
        Ok(())
    }

    fn put(&mut self, codes: &[u8]) -> Result<(), Error> {
        if codes.contains(&b'\n') {
            return Err(Error::BadValue);
        }
        if self.length - self.row_start + codes.len() > self.columns {
            return Err(Error::RowTooLong);
        }
        codes.iter().try_for_each(|&code| self.push(code))
    }

    fn repeat(&mut self, code: u8, count: usize) -> Result<(), Error> {
        (0..count).try_for_each(|_| self.put(&[code]))
    }

    fn end_row(&mut self) -> Result<(), Error> {
        self.row_start = self.length + 1;
        self.push(b'\n')
    }

    fn print(&mut self, arguments: core::fmt::Arguments<'_>) -> Result<(), Error> {
        core::fmt::write(self, arguments).map_err(|_| Error::RowTooLong)
    }
}

impl core::fmt::Write for Output<'_> {
    fn write_str(&mut self, text: &str) -> core::fmt::Result {
        self.put(text.as_bytes()).map_err(|_| core::fmt::Error)
    }
}

/// Takes the first byte off `rest`, if it is wanted.
fn take(rest: &mut &[u8], is_wanted: impl Fn(u8) -> bool) -> Option<u8> {
    let (&first, after) = rest.split_first().filter(|split| is_wanted(*split.0))?;
    *rest = after;
    Some(first)
}

fn take_number(rest: &mut &[u8]) -> usize {
    let mut number = 0;
    while let Some(digit) = take(rest, |c| c.is_ascii_digit()) {
        number = 10 * number + usize::from(digit - b'0');
    }
    number
}

/// The 2 of `2$`.
fn take_position(rest: &mut &[u8]) -> Option<usize> {
    let mut after = *rest;
    let position = take_number(&mut after);
    take(&mut after, |c| c == b'$')?;
    *rest = after;
    Some(position)
}

struct Values<'a> {
    values: &'a [&'a dyn Value],
    taken: usize,
}

impl<'a> Values<'a> {
    fn take(&mut self, position: Option<usize>) -> Result<&'a dyn Value, Error> {
        self.taken = position.unwrap_or(self.taken + 1);
        let value = self.values.get(self.taken - 1);
        value.copied().ok_or(Error::BadValue)
    }

    /// A width or a precision: a number, or `*` for a value.
    fn take_amount(&mut self, rest: &mut &[u8]) -> Result<i32, Error> {
        match take(rest, |c| c == b'*') {
            Some(_) => Ok(self.take(take_position(rest))?.amount()),
            None => Ok(take_number(rest) as i32),
        }
    }
}

/// One placeholder.
#[derive(Default)]
struct Field {
    is_left: bool,
    has_zeros: bool,
    is_alternate: bool,
    plus: &'static str,
    width: usize,
    precision: Option<usize>,
    conversion: u8,
}

impl Field {
    /// From just after its `%`.
    fn parse<'a>(
        rest: &mut &[u8],
        values: &mut Values<'a>,
    ) -> Result<(Self, &'a dyn Value), Error> {
        let mut field = Field::default();
        let position = take_position(rest);
        while let Some(flag) = take(rest, |c| "-+#0 '".contains(char::from(c))) {
            match flag {
                b'-' => field.is_left = true,
                b'0' => field.has_zeros = true,
                b'#' => field.is_alternate = true,
                b'+' => field.plus = "+",
                b' ' if field.plus.is_empty() => field.plus = " ",
                _ => {}
            }
        }
        let width = values.take_amount(rest)?;
        field.is_left |= width < 0;
        field.width = width.unsigned_abs() as usize;
        if take(rest, |c| c == b'.').is_some() {
            let precision = values.take_amount(rest)?;
            field.precision = (precision >= 0).then(|| precision.min(9999) as usize);
        }
        field.conversion = take(rest, |_| true).unwrap_or(0);
        Ok((field, values.take(position)?))
    }

    fn pad(
        &self,
        out: &mut Output<'_>,
        sign: &str,
        zeros: usize,
        body: &[u8],
    ) -> Result<(), Error> {
        let spaces = self.width.saturating_sub(sign.len() + zeros + body.len());
        out.repeat(b' ', if self.is_left { 0 } else { spaces })?;
        out.put(plain(sign.as_bytes())?)?;
        out.repeat(b'0', zeros)?;
        out.put(body)?;
        out.repeat(b' ', if self.is_left { spaces } else { 0 })
    }

    /// The zeros that fill the width after a sign, if the placeholder asks for them.
    fn zeros(&self, length: usize) -> usize {
        if self.has_zeros && !self.is_left {
            self.width.saturating_sub(length)
        } else {
            0
        }
    }

    fn write_integer(&self, out: &mut Output<'_>, is_negative: bool, n: u64) -> Result<(), Error> {
        let mut room = [0; 22];
        let mut digits = Output::new(&mut room, usize::MAX);
        match self.conversion {
            _ if n == 0 && self.precision == Some(0) => Ok(()),
            b'o' => digits.print(format_args!("{:o}", n)),
            b'x' | b'p' => digits.print(format_args!("{:x}", n)),
            b'X' => digits.print(format_args!("{:X}", n)),
            _ => digits.print(format_args!("{}", n)),
        }?;
        let digits = plain(digits.written())?;
        let least_zeros = self.precision.map(|p| p.saturating_sub(digits.len()));
        let lacks_zero = least_zeros.unwrap_or(0) == 0 && digits != b"0";
        let sign = match self.conversion {
            b'd' | b'i' if is_negative => "-",
            b'd' | b'i' => self.plus,
            _ if is_negative => return Err(Error::BadValue),
            b'o' if self.is_alternate && lacks_zero => "0",
            b'x' if self.is_alternate && n > 0 => "0x",
            b'X' if self.is_alternate && n > 0 => "0X",
            _ => "",
        };
        let zeros = least_zeros.unwrap_or_else(|| self.zeros(sign.len() + digits.len()));
        self.pad(out, sign, zeros, digits)
    }

    /// For a finite number without its sign.
    fn print_float(&self, digits: &mut Output<'_>, x: f64) -> Result<(), Error> {
        let style = self.conversion.to_ascii_lowercase();
        let is_general = style != b'e' && style != b'f';
        let mut decimals = self.precision.unwrap_or(6);
        let mut exponent = None;
        if style != b'f' {
            decimals = decimals.saturating_sub(usize::from(is_general));
            digits.print(format_args!("{:.*e}", decimals, x))?;
            let text = digits.written();
            let end = text.iter().position(|&c| c == b'e').unwrap_or(0);
            let mut tail = &text[end + 1..];
            let sign = take(&mut tail, |c| c == b'-').map_or(1, |_| -1);
            let power = sign * take_number(&mut tail) as isize;
            if is_general && (-4..=decimals as isize).contains(&power) {
                decimals = (decimals as isize - power) as usize;
                digits.length = 0;
            } else {
                exponent = Some(power);
                digits.length = end;
            }
        }
        if exponent.is_none() {
            digits.print(format_args!("{:.*}", decimals, x))?;
        }
        if self.is_alternate && decimals == 0 {
            digits.put(b".")?;
        }
        while is_general
            && !self.is_alternate
            && digits.written().contains(&b'.')
            && matches!(digits.written().last(), Some(b'0') | Some(b'.'))
        {
            digits.length -= 1;
        }
        exponent.map_or(Ok(()), |power| digits.print(format_args!("e{:+03}", power)))
    }
}

/// A trait, so that a program has the code for only the types that it shows.
trait Value {
    fn write(&self, field: &Field, out: &mut Output<'_>) -> Result<(), Error>;

    fn amount(&self) -> i32 {
        0
    }
}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        impl Value for $integer {
            fn write(&self, field: &Field, out: &mut Output<'_>) -> Result<(), Error> {
                let n = *self as i128;
                field.write_integer(out, n < 0, n.unsigned_abs() as u64)
            }

            fn amount(&self) -> i32 {
                *self as i32
            }
        }
    )*};
}
integers!(i8 i16 i32 i64 isize u8 u16 u32 u64 usize);

impl Value for f64 {
    fn write(&self, field: &Field, out: &mut Output<'_>) -> Result<(), Error> {
        let mut room = [0; 88]; // More than any row.
        let mut digits = Output::new(&mut room, usize::MAX);
        let (sign, x) = if self.is_sign_negative() {
            ("-", -self)
        } else {
            (field.plus, *self)
        };
        let mut zeros = 0;
        if x.is_finite() {
            field.print_float(&mut digits, x)?;
            zeros = field.zeros(sign.len() + digits.length);
        } else {
            digits.put(if x.is_nan() { b"nan" } else { b"inf" })?;
        }
        if field.conversion.is_ascii_uppercase() {
            digits.buffer.make_ascii_uppercase();
        }
        field.pad(out, sign, zeros, plain(digits.written())?)
    }
}

impl Value for char {
    fn write(&self, field: &Field, out: &mut Output<'_>) -> Result<(), Error> {
        field.pad(out, "", 0, plain(self.encode_utf8(&mut [0; 4]).as_bytes())?)
    }
}

impl Value for &[u8] {
    fn write(&self, field: &Field, out: &mut Output<'_>) -> Result<(), Error> {
        let length = self.len().min(field.precision.unwrap_or(usize::MAX));
        field.pad(out, "", 0, &self[..length])
    }
}
