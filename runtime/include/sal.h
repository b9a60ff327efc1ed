/* Microsoft's annotations speak to its code analyser. To a compiler they are nothing. */
#pragma once

#define _In_
#define _In_opt_
#define _In_z_
#define _In_opt_z_
#define _Out_
#define _Out_opt_
#define _Inout_
#define _Inout_opt_
#define _Inout_z_
#define _Inout_opt_z_
#define _Outptr_
#define _Outptr_opt_
#define _Outptr_result_z_
#define _Outptr_result_maybenull_
#define _Outptr_result_maybenull_z_
#define _Ret_z_
#define _Ret_maybenull_
#define _Ret_maybenull_z_
#define _Ret_notnull_
#define _Check_return_
#define _Check_return_opt_
#define _Must_inspect_result_
#define _Use_decl_annotations_
#define _Printf_format_string_
#define _Scanf_format_string_
#define _Scanf_s_format_string_
#define _Null_terminated_
#define _Notnull_
#define _Maybenull_
#define _Reserved_
#define _Pre_z_
#define _Post_z_
#define _Pre_notnull_
#define _Pre_maybenull_
#define _Post_invalid_
#define _Frees_ptr_
#define _Frees_ptr_opt_
#define _Field_z_

#define _In_reads_(value)
#define _In_reads_opt_(value)
#define _In_reads_z_(value)
#define _In_reads_or_z_(value)
#define _In_reads_bytes_(value)
#define _In_reads_bytes_opt_(value)
#define _Out_writes_(value)
#define _Out_writes_opt_(value)
#define _Out_writes_z_(value)
#define _Out_writes_opt_z_(value)
#define _Out_writes_all_(value)
#define _Out_writes_bytes_(value)
#define _Out_writes_bytes_opt_(value)
#define _Out_writes_bytes_all_(value)
#define _Inout_updates_(value)
#define _Inout_updates_opt_(value)
#define _Inout_updates_z_(value)
#define _Inout_updates_bytes_(value)
#define _Outptr_result_buffer_(value)
#define _Field_size_(value)
#define _Field_size_opt_(value)
#define _Field_size_bytes_(value)
#define _Post_writable_byte_size_(value)
#define _Printf_format_string_params_(value)
#define _Success_(value)
#define _Return_type_success_(value)
#define _Pre_satisfies_(value)
#define _Post_satisfies_(value)
#define _Post_equal_to_(value)
#define _Analysis_assume_(value)
#define _Always_(value)

#define _In_range_(first, second)
#define _Out_range_(first, second)
#define _Ret_range_(first, second)
#define _Field_range_(first, second)
#define _Out_writes_to_(first, second)
#define _Out_writes_to_opt_(first, second)
#define _Out_writes_bytes_to_(first, second)
#define _Out_writes_bytes_to_opt_(first, second)
#define _When_(first, second)
#define _At_(first, second)
