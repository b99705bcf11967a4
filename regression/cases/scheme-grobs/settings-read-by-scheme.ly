\version "2.24.0"
\header {
  texidoc = "A property that no built-in code reads gives no warning once the file's own Scheme has
    read it."
}
{
  \set highStringOne = ##f
  \applyContext #(lambda (context) (format #t "~s\n" (ly:context-property context 'highStringOne)))
  \override NoteHead.flexa-height = 2
  \override NoteHead.before-line-breaking = #(lambda (head)
    (format #t "~s\n" (ly:grob-property head 'flexa-height))
    (ly:grob-set-property! head 'add-stem #t)) % expect warning: the property `add-stem'
  c'1
}
