\version "2.24.0"
\header {
  texidoc = "A minimum extent widens a grob's own, in spacing, in the estimate of its height and
    where it is read."
}
\layout { ragged-right = ##t }
{
  \override TextScript.minimum-X-extent = #'(-2 . 9) \textLengthOn
  \override TextScript.minimum-Y-extent = #'(-1 . 4)
  \override TextScript.after-line-breaking = #(lambda (text)
    (format #t "~s ~s\n" (ly:grob-extent text text X) (ly:grob-extent text text Y)))
  c''2^"a" \tweak minimum-Y-extent #'(-3 . 3) \tweak before-line-breaking #(lambda (head)
    (format #t "~s\n" (ly:grob-pure-height head head 0 100))) d''2
}
