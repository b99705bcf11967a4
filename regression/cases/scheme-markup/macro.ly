\version "2.24.0"
\header { texidoc = "The markup macro nests commands: a bold word, then a boxed column of two." }
\markup #(markup #:bold "Trio" #:box #:column ("da" #:italic "capo"))
