NAME          mixed
 XU y         cap
 UL x
ENDATA
