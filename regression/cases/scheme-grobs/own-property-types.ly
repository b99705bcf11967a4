\version "2.24.0"
\header {
  texidoc = "A property that a file declares has a type, takes overrides like a built-in one, and
    leaves other object properties alone."
}
\include "../scheme/show.ily"
#(set-object-property! 'first-own 'backend-type? number?)
#(set-object-property! 'second-own 'backend-type? string?)
#(set-object-property! 'ownSetting 'translation-type? number?)
#(set-object-property! 'otherSetting 'translation-type? symbol?)
#(set-object-property! 'plain 'test number?)
{
  \set ownSetting = 3 \set otherSetting = #'word
  \applyContext #(lambda (context)
    (format #t "~s ~s\n" (ly:context-property context 'ownSetting)
            (ly:context-property context 'otherSetting)))
  \override NoteHead.first-own = 2 \override NoteHead.second-own = "two"
  \override NoteHead.before-line-breaking = #(lambda (head)
    (format #t "~s ~s\n" (ly:grob-property head 'first-own) (ly:grob-property head 'second-own)))
  c'1
}
#(show "other" (eq? number? (object-property 'plain 'test)))
