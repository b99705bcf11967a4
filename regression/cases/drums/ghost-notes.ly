\version "2.24.0"
\header { texidoc = "A ghost note stands in parentheses." }
\drums { sn8-> \parenthesize sn16 \parenthesize sn bd4 <\parenthesize sn hh>2 }
