\version "2.24.0"
\header { texidoc = "What is displayed into a string port becomes a text." }
\markup #(with-output-to-string (lambda () (display "written: ") (write '(a "b" 1/2))))
