read a b < in.txt
echo "cell 34 $a $b" > out.txt
