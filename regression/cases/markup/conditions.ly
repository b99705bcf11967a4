\version "2.24.0"
\header {
  texidoc = "Conditions choose what is printed, and the first markup that is not empty stands in."
}
\markup { \if #(lambda (layout props) #t) yes \unless #(lambda (layout props) #t) no
  \first-visible { \fromproperty #'header:nothing fallback never } }
