\version "2.24.0"
\header {
  texidoc = "A property that is set and that nothing reads is named in a warning, unless the file's
    own Scheme reads it."
}
\new Staff {
  % expect warning: the property `highStringOne'
  \set Staff.highStringOne = ##f
  \set Staff.ottavaStartNow = ##t
  \applyContext #(lambda (context) (ly:context-property context 'ottavaStartNow))
  c'1
}
