\version "2.24.0"
\header {
  texidoc = "A real may have any number of digits on either side of its point, and a key after a
    variable any length."
}
sizes.1 = 2
sizes.12 = 3
sizes.x = 4
\paper { one = 1.5 two = 12. three = .25 #(format #t "~s ~s ~s\n" one two three) }
\paper { sum = 1.+2 #(format #t "~s\n" sum) }
first = \sizes.1
twelfth = \sizes.12
letter = \sizes.x
#(format #t "~s ~s ~s\n" first twelfth letter)
