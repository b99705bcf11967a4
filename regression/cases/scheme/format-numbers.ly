\version "2.24.0"
\header { texidoc = "Format pads and rounds: the lines read 007, 3.14, XIV and twenty-one." }
\markup \column #(list (format #f "~3,'0d" 7) (format #f "~,2f" 3.14159)
                       (format #f "~@r" 14) (format #f "~r" 21))
