\version "2.24.0"
\header { texidoc = "A reference gives the page of its label, or the default if there is none." }
\label #'here
\markup { Page \page-ref #'here 00 "?" and page \page-ref #'nowhere 00 "?" }
