\version "2.24.0"
\header { texidoc = "Symbols replace numbers, and run on from page to page." }
\paper {
  #(set-paper-size "a8")
  reset-footnotes-on-new-page = ##f
  footnote-numbering-function = #symbol-footnotes
}
{
  \footnote #'(1 . 2) "First." b'1 \pageBreak
  \footnote #'(1 . 2) "Second." b'1
}
