\version "2.24.0"
\header {
  texidoc = "A time signature of several terms reads as one fraction in its shortest unit."
}
report = \applyContext
  #(lambda (context) (format #t "~s\n" (ly:context-property context 'timeSignatureFraction)))
{
  \compoundMeter #'((1 4) (3 8)) \report c'4 c'4.
  \compoundMeter #'((3 8) (1 4) (1 16)) \report c'4. c'4 c'16
}
