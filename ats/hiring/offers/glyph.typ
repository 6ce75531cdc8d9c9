// As PDF/A, this fails for a character that no font has.
#set document(date: datetime.today())
#json(bytes(sys.inputs.data)).text
