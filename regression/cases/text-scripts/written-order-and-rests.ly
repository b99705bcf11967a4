\version "2.24.0"
\header {
  texidoc = "Texts on one note are stacked as they are written, each one higher in
    script-priority. A text is aligned on the note or rest of its own voice."
}
\new Staff <<
  {
    \override TextScript.outside-staff-priority = ##f
    c''1^"one"^"two"^"three"
    c''^"one"^"three"-\tweak script-priority #200 ^"two"
    c''1
  }
  \\
  {
    \override TextScript.self-alignment-X = #CENTER
    \override TextScript.parent-alignment-X = #CENTER
    b'1_"note" r_"rest" b'1_"note"
  }
>>
