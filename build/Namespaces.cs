// Editors add these usings by habit. With the namespaces there, an error is at the line that needs something of them.
namespace System.Collections.Generic { }

namespace System.Linq { }

namespace System.Text { }

namespace System.Threading.Tasks { }
